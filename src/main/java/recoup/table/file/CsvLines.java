package recoup.table.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import recoup.base.Digits;
import recoup.table.cell.CsvText;
import recoup.table.cell.Formatted;

/**
 * Makes lines of CSV in UTF-8, with no string for a number or a line. A property test holds it to
 * FastCSV's writer, which takes several times as long. Not thread-safe.
 */
final class CsvLines {
  /** Takes whole lines: the first so many bytes of a buffer, which is then used again. */
  @FunctionalInterface
  interface Sink {
    void accept(byte[] lines, int length) throws IOException;
  }

  private static final Pattern PADDED = Pattern.compile("00[-0\\\\ ]*");
  private static final Pattern TIME = Pattern.compile("(?i)h]?:m|m]?:s");
  private static final int BUFFERED = 1 << 16;

  private final char separator;
  private final char decimalMark;
  private final Sink sink;
  private byte[] bytes = new byte[1024];
  private int size;

  /** Semicolons come with decimal commas. */
  CsvLines(boolean semicolons, Sink sink) {
    this.separator = semicolons ? ';' : ',';
    this.decimalMark = semicolons ? ',' : '.';
    this.sink = sink;
  }

  void add(Object[] row) {
    for (int c = 0; c < row.length; c++) {
      if (c > 0) {
        put(separator);
      }
      Object cell = row[c] instanceof Formatted shown ? inText(shown) : row[c];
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

  void flush() {
    try {
      sink.accept(bytes, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    size = 0;
  }

  /** Text has no formats. A time or a padded code is written as it shows, and all else in full. */
  private static Object inText(Formatted number) {
    double x = number.value();
    boolean code = x == Math.rint(x) && PADDED.matcher(number.format()).matches();
    boolean time =
        number.plain() instanceof Double && x >= 0 && TIME.matcher(number.format()).find();
    return code || time
        ? new DataFormatter(Locale.US).formatRawCellContents(x, -1, number.format())
        : number.plain();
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
