package recoup.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import recoup.table.cell.Cells;
import recoup.table.cell.CsvText;

/**
 * Splits the plain lines that large files consist of, straight from their bytes: several times as
 * fast as the full parser, mostly because a repeated text is decoded only once. At anything unusual
 * it gives up, and the full parser takes over. A property test holds the two together.
 */
final class PlainCsv {
  private static final int BUFFER = 1 << 18;
  private static final int TEXTS_KEPT = 1 << 14;

  /** Reads eight bytes at once, the first of them lowest. */
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long EACH_BYTE = 0x0101010101010101L;

  /** Odd, so that multiplying by it loses nothing. */
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** Years, doors and the like need no object each. */
  private static final Object[] SMALL_NUMBERS =
      IntStream.range(0, 2100).mapToObj(whole -> (double) whole).toArray();

  private final InputStream in;
  private final Charset charset;
  private final byte separator;
  private final byte[] buffer = new byte[BUFFER + Long.BYTES];
  private final byte[][] keptBytes = new byte[TEXTS_KEPT][];
  private final Object[] keptCells = new Object[TEXTS_KEPT];
  private final long[] keptHashes = new long[TEXTS_KEPT];
  private final long[] lastMissed = new long[TEXTS_KEPT];

  private int position;
  private int wholeLines; // the buffer holds whole lines up to here, so each scan meets a line feed
  private int filled;
  private int width = 1;
  private boolean gaveUp;

  PlainCsv(InputStream in, CsvDialect dialect) throws IOException {
    this.in = in;
    this.charset = dialect.charset();
    this.separator = (byte) dialect.separator();
    byte[] mark = "\ufeff".getBytes(StandardCharsets.UTF_8);
    if (fill()
        && charset.equals(StandardCharsets.UTF_8)
        && Arrays.equals(buffer, 0, 3, mark, 0, 3)) {
      position = mark.length;
      gaveUp = buffer[position] == '\n'; // perhaps not a blank line, but the one that fill() added
    }
  }

  /** Whether the dialect is one whose separators, quotes and line ends are single bytes. */
  static boolean reads(CsvDialect dialect) {
    return Set.of("UTF-8", "windows-1252").contains(dialect.charset().name())
        && !dialect.declaresSeparator();
  }

  /** Whether the last null meant an unusual line rather than the end. */
  boolean gaveUp() {
    return gaveUp;
  }

  /** The next line's cells; null at the end, or on giving up. */
  Object @Nullable [] next() throws IOException {
    if (position >= wholeLines && !fill()) {
      return null;
    }
    Object[] cells = new Object[width];
    int count = 0;
    byte after;
    do {
      if (count == cells.length) {
        cells = Arrays.copyOf(cells, 2 * count);
      }
      cells[count++] = buffer[position] == '"' ? quoted() : bare();
      after = buffer[position++];
    } while (after == separator && !gaveUp);
    if (after == '\r' && buffer[position] == '\n') {
      position++;
    }
    gaveUp |= after != '\r' && after != '\n';
    width = count;
    return gaveUp ? null : count == cells.length ? cells : Arrays.copyOf(cells, count);
  }

  private Object bare() {
    int start = position;
    int end = fieldEnd(start);
    position = end;
    long whole = 0;
    for (int at = start; at < end; at++) {
      int digit = buffer[at] - '0';
      if (digit < 0 || digit > 9) {
        return cell(start, end);
      }
      whole = 10 * whole + digit;
    }
    if (!CsvText.keepsAsNumber(end - start, buffer[start])) {
      return cell(start, end);
    }
    return whole < SMALL_NUMBERS.length ? SMALL_NUMBERS[(int) whole] : (Object) (double) whole;
  }

  /** The place of the next separator, quote or line end. */
  private int fieldEnd(int start) {
    for (int at = start; ; at += Long.BYTES) {
      long word = (long) WORDS.get(buffer, at);
      long found = find(word, separator) | find(word, '\n') | find(word, '\r') | find(word, '"');
      if (found != 0) {
        return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
  }

  /** Its lowest bit is in the word's first byte that is this character (Mycroft's test). */
  private static long find(long word, int character) {
    long differences = word ^ (EACH_BYTE * character);
    return (differences - EACH_BYTE) & ~differences & (EACH_BYTE << 7);
  }

  private Object quoted() {
    int start = position + 1;
    int end = fieldEnd(start);
    while (buffer[end] == separator) {
      end = fieldEnd(end + 1);
    }
    if (buffer[end] != '"') {
      gaveUp = true;
      return Cells.BLANK;
    }
    position = end + 1;
    return cell(start, end);
  }

  private Object cell(int start, int end) {
    long hash = hash(start, end);
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(TEXTS_KEPT - 1));
    byte[] kept = keptBytes[slot];
    boolean same =
        keptHashes[slot] == hash
            && kept != null
            && kept.length == end - start
            && (kept.length < Long.BYTES
                || Arrays.equals(kept, 0, kept.length, buffer, start, end));
    return same ? keptCells[slot] : decode(start, end, hash, slot);
  }

  /** No two texts of one length under eight bytes have the same hash. */
  private long hash(int start, int end) {
    long hash = 0;
    int at = start;
    for (; end - at >= Long.BYTES; at += Long.BYTES) {
      hash = Long.rotateLeft((hash + (long) WORDS.get(buffer, at)) * MIX, Integer.SIZE);
    }
    long rest = (long) WORDS.get(buffer, at) & ((1L << (Byte.SIZE * (end - at))) - 1);
    return (hash + rest) * MIX;
  }

  /** A text takes another's slot only when it comes again, so that VINs push nothing out. */
  private Object decode(int start, int end, long hash, int slot) {
    String text = new String(buffer, start, end - start, charset);
    gaveUp |= text.indexOf('\ufffd') >= 0; // perhaps bytes that are not of the encoding
    Object cell = CsvText.toCell(text);
    if (keptBytes[slot] == null || lastMissed[slot] == hash) {
      keptBytes[slot] = Arrays.copyOfRange(buffer, start, end);
      keptHashes[slot] = hash;
      keptCells[slot] = cell;
    }
    lastMissed[slot] = hash;
    return cell;
  }

  /** Reads on, and says whether there is a whole line. */
  private boolean fill() throws IOException {
    filled -= wholeLines;
    System.arraycopy(buffer, wholeLines, buffer, 0, filled);
    filled += in.readNBytes(buffer, filled, BUFFER - filled);
    if (filled > 0 && filled < BUFFER && buffer[filled - 1] != '\n') {
      buffer[filled++] = '\n'; // the file's last line has no end of its own
    }
    position = 0;
    wholeLines = filled;
    while (wholeLines > 0 && buffer[wholeLines - 1] != '\n') {
      wholeLines--;
    }
    gaveUp |= wholeLines == 0 && filled > 0;
    return wholeLines > 0;
  }
}
