package recoup.table.cell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;
import recoup.base.Digits;

/**
 * Makes lines of CSV in UTF-8, with no string for a number or a line. A property test holds it to
 * FastCSV's writer, which takes several times as long. Not thread-safe.
 */
public final class CsvLines {
  /** Takes whole lines: the first so many bytes of a buffer, which is then used again. */
  @FunctionalInterface
  public interface Sink {
    void accept(byte[] lines, int length) throws IOException;
  }

  private static final int BUFFERED = 1 << 16;

  private final char separator;
  private final char decimalMark;
  private final Function<Formatted, Object> unformat;
  private final Sink sink;
  private byte[] bytes = new byte[1024];
  private int size;

  /**
   * Semicolons come with decimal commas.
   *
   * @param unformat the cell to write for a number that has a format
   */
  public CsvLines(boolean semicolons, Function<Formatted, Object> unformat, Sink sink) {
    this.unformat = unformat;
    this.separator = semicolons ? ';' : ',';
    this.decimalMark = semicolons ? ',' : '.';
    this.sink = sink;
  }

  public void add(Object[] row) {
    for (int c = 0; c < row.length; c++) {
      if (c > 0) {
        put(separator);
      }
      Object cell = row[c] instanceof Formatted shown ? unformat.apply(shown) : row[c];
      if (cell instanceof Double x) {
        reserve(Digits.LONGEST);
        size = Digits.write(x, decimalMark, bytes, size);
      } else {
        field(CsvText.fromCell(cell));
      }
    }
    put('\n');
    if (size >= BUFFERED) {
      flush();
    }
  }

  public void flush() {
    try {
      sink.accept(bytes, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    size = 0;
  }

  private void field(String text) {
    int length = text.length();
    reserve(length);
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c > '~' || needsQuotes(c)) {
        unusual(text);
        return;
      }
      bytes[size + i] = (byte) c;
    }
    size += length;
  }

  private void unusual(String text) {
    boolean quoted = false;
    for (int i = 0; i < text.length() && !quoted; i++) {
      quoted = needsQuotes(text.charAt(i));
    }
    String field = quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    byte[] encoded = field.getBytes(StandardCharsets.UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
  }

  private boolean needsQuotes(char c) {
    return c == separator || (c <= '"' && (c == '"' || c == '\n' || c == '\r'));
  }

  private void put(char c) {
    reserve(1);
    bytes[size++] = (byte) c;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
  }
}
