package recoup.table.cell;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;
import recoup.base.Digits;

/**
 * Makes a line of CSV in UTF-8, with no string for a number or for the line. A property test holds
 * it to FastCSV's writer, which takes several times as long. Not thread-safe.
 */
public final class CsvLine {
  private final char separator;
  private final char decimalMark;
  private final Function<Formatted, Object> unformat;
  private byte[] bytes = new byte[1024];

  /**
   * Semicolons come with decimal commas.
   *
   * @param unformat the cell to write for a number that has a format
   */
  public CsvLine(boolean semicolons, Function<Formatted, Object> unformat) {
    this.unformat = unformat;
    this.separator = semicolons ? ';' : ',';
    this.decimalMark = semicolons ? ',' : '.';
  }

  /** The row's line, with its line feed. */
  public byte[] of(Object[] row) {
    int end = 0;
    for (Object cell : row) {
      end = field(cell instanceof Formatted shown ? unformat.apply(shown) : cell, end);
      bytes[end++] = (byte) separator;
    }
    byte[] line = Arrays.copyOf(bytes, Math.max(1, end));
    line[line.length - 1] = '\n';
    return line;
  }

  /** Writes a cell at a place, and returns the place after it. */
  private int field(Object cell, int at) {
    if (cell instanceof Double x) {
      reserve(at + Digits.LONGEST);
      return Digits.write(x, decimalMark, bytes, at);
    }
    String text = CsvText.fromCell(cell);
    int length = text.length();
    reserve(at + length);
    byte[] out = bytes;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c > '~' || needsQuotes(c)) {
        return unusual(text, at);
      }
      out[at + i] = (byte) c;
    }
    return at + length;
  }

  private int unusual(String text, int at) {
    boolean quoted = false;
    for (int i = 0; i < text.length() && !quoted; i++) {
      quoted = needsQuotes(text.charAt(i));
    }
    String field = quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    byte[] encoded = field.getBytes(StandardCharsets.UTF_8);
    reserve(at + encoded.length);
    System.arraycopy(encoded, 0, bytes, at, encoded.length);
    return at + encoded.length;
  }

  private boolean needsQuotes(char c) {
    return c == separator || (c <= '"' && (c == '"' || c == '\n' || c == '\r'));
  }

  /** Makes room up to a place, and for a separator there. */
  private void reserve(int end) {
    if (end >= bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * end);
    }
  }
}
