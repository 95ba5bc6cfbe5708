package recoup.table.file;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import recoup.base.ByteWords;
import recoup.table.cell.Cells;
import recoup.table.cell.CsvText;
import recoup.table.grid.Grid;

/**
 * Splits one piece of the plain lines that large files consist of, eight bytes at a time: several
 * times as fast as the full parser. At anything unusual it gives up, and the full parser takes
 * over. A line break in quotes is unusual, and so is a carriage return alone. So unless it has
 * given up, the next piece starts a row, and each line feed has ended one. A property test holds
 * the two parsers together.
 */
final class PlainCsv {
  /** Only one new text in so many takes a known one's place, so that VINs push little out. */
  private static final int MISSES_TO_REPLACE = 16;

  /** After so many new texts in a row, a piece's column is taken for one that repeats none. */
  private static final int MISSES_TO_STOP = 24;

  /**
   * A figure of so few characters, such as an engine's size, is likely to come again. Longer ones,
   * such as dates and rates, are too many to stay in the processor's cache, and are not looked up.
   */
  private static final int SHORT_FIGURE = 4;

  /** Years, doors and the like need no object each. */
  private static final Object[] SMALL_NUMBERS = new Object[2100];

  static {
    Arrays.setAll(SMALL_NUMBERS, whole -> (double) whole);
  }

  /** A piece's rows, up to any at which it gave up. */
  record Lines(List<Object[]> rows, boolean gaveUp) {}

  private final byte[] bytes;
  private final ByteWords words;
  private final int[] marks; // the places of the separators, quotes and line ends
  private final Charset charset;
  private final byte separator;
  private final KnownTexts known;

  private int position;
  private int marksPassed;
  private int misses;
  private int[] missesInARow = new int[1]; // by column
  private boolean gaveUp;

  private PlainCsv(CsvPieces.Piece piece, CsvDialect dialect, KnownTexts known) {
    this.bytes = piece.bytes();
    this.words = piece.words();
    this.marks = words.placesOf(dialect.separator(), '"', '\r', '\n');
    this.charset = dialect.charset();
    this.separator = (byte) dialect.separator();
    this.known = known;
  }

  /** Whether the dialect is one whose separators, quotes and line ends are single bytes. */
  static boolean reads(CsvDialect dialect) {
    return Set.of("UTF-8", "windows-1252").contains(dialect.charset().name())
        && !dialect.declaresSeparator();
  }

  static Lines split(CsvPieces.Piece piece, CsvDialect dialect, KnownTexts known) {
    PlainCsv parser = new PlainCsv(piece, dialect, known);
    List<Object[]> rows = new ArrayList<>();
    int width = 1;
    while (parser.position < piece.end()) {
      Object[] cells = parser.line(width);
      if (parser.gaveUp) {
        break;
      }
      rows.add(cells);
      width = cells.length;
    }
    return new Lines(rows, parser.gaveUp);
  }

  private Object[] line(int likelyWidth) {
    Object[] cells = new Object[likelyWidth];
    int count = 0;
    int at = position;
    int mark = marksPassed;
    byte after;
    do {
      if (count == cells.length) {
        cells = Arrays.copyOf(cells, 2 * count);
        missesInARow = Arrays.copyOf(missesInARow, Math.max(missesInARow.length, 2 * count));
      }
      int start = at;
      int end = marks[mark++];
      at = end;
      if (bytes[start] == '"') {
        while (bytes[marks[mark]] == separator) {
          mark++;
        }
        start++;
        end = marks[mark];
        if (bytes[end] != '"') {
          gaveUp = true;
          return cells;
        }
        at = end + 1;
        mark += 2; // the quote, and what must follow it
      }
      cells[count] = cell(count, start, end);
      count++;
      after = bytes[at++];
    } while (after == separator);
    int returns = after == '\r' ? 1 : 0;
    position = at + returns;
    marksPassed = mark + returns;
    gaveUp |= bytes[position - 1] != '\n' || count > Grid.MAX_COLUMNS;
    return count == cells.length ? cells : Arrays.copyOf(cells, count);
  }

  /** A word's first 1 to 8 bytes, moved to its end. */
  private static long firstBytes(long word, int count) {
    return word << (Long.SIZE - Byte.SIZE * count);
  }

  private Object cell(int column, int start, int end) {
    int length = end - start;
    if (length == 0) {
      return Cells.BLANK;
    }
    // A branch on a text's length would be hard to predict, so a mask stands for it.
    int ifLong = (Long.BYTES - length) >> (Integer.SIZE - 1);
    int past = (length - Long.BYTES) & ifLong;
    long head = firstBytes(words.at(start), length - past);
    long tail = words.at(start + past) & ifLong;
    if (bytes[start] >= '0' && bytes[start] <= '9') {
      long whole = past == 0 ? digits(head, length) : longDigits(head, tail, past);
      if (whole >= 0 && CsvText.keepsAsNumber(length, bytes[start])) {
        return whole < SMALL_NUMBERS.length ? SMALL_NUMBERS[(int) whole] : (Object) (double) whole;
      }
      if (length > SHORT_FIGURE) {
        return text(start, end);
      }
    }
    if (missesInARow[column] == MISSES_TO_STOP) {
      return CsvText.toCell(text(start, end));
    }
    Object cell = known.find(head, tail, bytes, start, end);
    missesInARow[column] = cell == null ? missesInARow[column] + 1 : 0;
    return cell != null ? cell : decode(head, tail, start, end);
  }

  /** The number that a word's last bytes spell, or -1. Pairs are joined, then fours and eights. */
  private static long digits(long word, int count) {
    long digits = word ^ firstBytes(ByteWords.EACH_BYTE * '0', count);
    if (((digits | (digits + ByteWords.EACH_BYTE * (0x80 - 10))) & ByteWords.HIGH_BITS) != 0) {
      return -1;
    }
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00FF00FF00FF00FFL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000FFFF0000FFFFL;
    return (fours * 10_000 + (fours >>> 32)) & 0xFFFFFFFFL;
  }

  /** The same, for eight digits after so many more at the start of the head. */
  private static long longDigits(long head, long tail, int more) {
    long low = more > Long.BYTES ? -1 : digits(tail, Long.BYTES);
    long high = low < 0 ? -1 : digits(firstBytes(head, more), more);
    return high < 0 ? -1 : 100_000_000 * high + low;
  }

  private Object decode(long head, long tail, int start, int end) {
    Object cell = CsvText.toCell(text(start, end));
    if (!gaveUp) {
      known.offer(head, tail, bytes, start, end, cell, ++misses % MISSES_TO_REPLACE == 0);
    }
    return cell;
  }

  private String text(int start, int end) {
    String text = new String(bytes, start, end - start, charset);
    gaveUp |= text.indexOf('\ufffd') >= 0; // perhaps bytes that are not of the encoding
    return text;
  }
}
