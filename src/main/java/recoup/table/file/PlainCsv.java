package recoup.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import recoup.table.Cells;

/**
 * Splits the plain lines that large files consist of, straight from their bytes: several times as
 * fast as the full parser, mostly because a repeated text is decoded only once. At anything unusual
 * it gives up, and the full parser takes over. A property test holds the two together.
 */
final class PlainCsv {
  private static final int BUFFER = 1 << 18;
  private static final int TEXTS_KEPT = 1 << 14;

  /** Years, doors and the like need no object each. */
  private static final Object[] SMALL_NUMBERS =
      IntStream.range(0, 2100).mapToObj(whole -> (double) whole).toArray();

  private final InputStream in;
  private final Charset charset;
  private final byte separator;
  private final boolean[] endsField = new boolean[256];
  private final byte[] buffer = new byte[BUFFER + 1];
  private final byte[][] keptBytes = new byte[TEXTS_KEPT][];
  private final Object[] keptCells = new Object[TEXTS_KEPT];
  private final int[] lastMissed = new int[TEXTS_KEPT];

  private int position;
  private int wholeLines; // the buffer holds whole lines up to here, so each scan meets a line feed
  private int filled;
  private int width = 1;
  private boolean gaveUp;

  PlainCsv(InputStream in, CsvDialect dialect) throws IOException {
    this.in = in;
    this.charset = dialect.charset();
    this.separator = (byte) dialect.separator();
    for (int ending : new int[] {separator, '\n', '\r', '"'}) {
      endsField[ending] = true;
    }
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
    byte[] bytes = buffer;
    int start = position;
    int end = start;
    int hash = 0;
    long whole = 0;
    int nonDigit = 0; // turns negative at any byte that is not a digit
    for (byte b = bytes[end]; !endsField[b & 0xFF]; b = bytes[++end]) {
      hash = 31 * hash + b;
      whole = 10 * whole + (b - '0');
      nonDigit |= (b - '0') | ('9' - b);
    }
    position = end;
    if (nonDigit < 0 || !CsvText.keepsAsNumber(end - start, bytes[start])) {
      return cell(start, end, hash);
    }
    return whole < SMALL_NUMBERS.length ? SMALL_NUMBERS[(int) whole] : (Object) (double) whole;
  }

  private Object quoted() {
    int start = position + 1;
    int end = start;
    int hash = 0;
    for (byte b = buffer[end]; b != '"'; b = buffer[++end]) {
      if (b == '\n' || b == '\r') {
        gaveUp = true;
        return Cells.BLANK;
      }
      hash = 31 * hash + b;
    }
    position = end + 1;
    return cell(start, end, hash);
  }

  private Object cell(int start, int end, int hash) {
    int slot = (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(TEXTS_KEPT - 1);
    return isKept(keptBytes[slot], start, end) ? keptCells[slot] : decode(start, end, hash, slot);
  }

  /** Keeps a text when it comes a second time, so that VINs and the like push nothing out. */
  private Object decode(int start, int end, int hash, int slot) {
    String text = new String(buffer, start, end - start, charset);
    gaveUp |= text.indexOf('\ufffd') >= 0; // perhaps bytes that are not of the encoding
    Object cell = CsvText.toCell(text);
    if (lastMissed[slot] == hash) {
      keptBytes[slot] = Arrays.copyOfRange(buffer, start, end);
      keptCells[slot] = cell;
    }
    lastMissed[slot] = hash;
    return cell;
  }

  /** A plain loop, since these texts are too short for {@code Arrays.equals} to pay. */
  private boolean isKept(byte @Nullable [] kept, int start, int end) {
    if (kept == null || kept.length != end - start) {
      return false;
    }
    int differences = 0;
    for (int i = 0; i < kept.length; i++) {
      differences |= kept[i] ^ buffer[start + i];
    }
    return differences == 0;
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
