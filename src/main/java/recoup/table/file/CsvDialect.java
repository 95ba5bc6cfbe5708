package recoup.table.file;

import com.google.common.base.CharMatcher;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.table.grid.Field;

/**
 * A text file's encoding and separator.
 *
 * @param declaresSeparator whether the first line is Excel's {@code sep=;}, and so is no row
 */
record CsvDialect(Charset charset, char separator, boolean declaresSeparator) {
  /** The longest field, in characters. A cell holds 32,767, so more means an unclosed quote. */
  static final int MAX_FIELD = 1 << 20;

  private static final int SAMPLE = 1 << 17;

  private static final int SAMPLE_ROWS = 200;
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=([^\"\\r\\n])\"?[\\r\\n]", Pattern.CASE_INSENSITIVE);

  static CsvDialect of(Path file, Packing packing, Field encoding) throws IOException {
    byte[] sample;
    try (InputStream in = packing.open(file)) {
      sample = in.readNBytes(SAMPLE);
    }
    Charset charset = Encodings.of(file, packing, sample, encoding);
    String text = CharMatcher.is('\ufeff').trimLeadingFrom(new String(sample, charset));
    // Fixed-width exports pad text with zero bytes, but have no other control characters.
    if (text.indexOf('\0') >= 0 && CharMatcher.inRange('\1', '\7').matchesAnyOf(text)) {
      throw Failure.value(
          "%s is not a table that Recoup reads; give CSV, which may be zipped, or xlsx.",
          packing.describe(file));
    }
    Matcher declared = DECLARATION.matcher(text);
    if (declared.lookingAt()) {
      return new CsvDialect(charset, declared.group(1).charAt(0), true);
    }
    int best =
        SEPARATORS
            .chars()
            .boxed()
            .max(Comparator.comparingLong(c -> evenness(text, (char) c.intValue())))
            .orElseThrow();
    return new CsvDialect(charset, (char) best, false);
  }

  /** Reads the text. Bytes that are not of the encoding are refused, never replaced. */
  CsvReader<CsvRecord> records(InputStream in) throws IOException {
    BufferedReader text = new BufferedReader(new InputStreamReader(in, charset.newDecoder()));
    text.mark(1);
    if (text.read() != '\ufeff') {
      text.reset();
    }
    if (declaresSeparator) {
      text.readLine();
    }
    return records(text, separator);
  }

  private static CsvReader<CsvRecord> records(Reader text, char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .trimWhitespacesAroundQuotes(true)
        .skipEmptyLines(false)
        .maxBufferSize(MAX_FIELD)
        .ofCsvRecord(text);
  }

  /** How well a separator makes a table: most rows of one width, and then the wider the better. */
  private static long evenness(String text, char separator) {
    Map<Integer, Long> rowsByWidth = new HashMap<>();
    try {
      records(new StringReader(text), separator).stream()
          .limit(SAMPLE_ROWS)
          .filter(record -> record.getFieldCount() > 1)
          .forEach(record -> rowsByWidth.merge(record.getFieldCount(), 1L, Long::sum));
    } catch (CsvParseException e) {
      // Quotes do not fit this separator, or the sample ends within one: judge by the rows so far.
    }
    return rowsByWidth.entrySet().stream()
        .mapToLong(rows -> rows.getValue() * SAMPLE + rows.getKey())
        .max()
        .orElse(0);
  }
}
