package recoup.table.model;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import recoup.table.cell.CsvText;
import recoup.table.grid.Grid;

/** Reads a gzipped CSV file that Recoup wrote and carries in its jar, so its form is known. */
public final class PackedCsv {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?(?:E-?\\d+)?");

  private PackedCsv() {}

  /** The cells of the resource with this absolute name. */
  public static Grid load(String resource) {
    try (InputStream packed = PackedCsv.class.getResourceAsStream(resource);
        InputStream in = new GZIPInputStream(Objects.requireNonNull(packed, resource));
        CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(in, StandardCharsets.UTF_8)) {
      return Grid.of(
          csv.stream()
              .map(row -> row.getFields().stream().map(PackedCsv::cell).toArray())
              .toArray(Object[][]::new));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object cell(String field) {
    return !field.isEmpty() && NUMBER.matcher(field).matches()
        ? Double.valueOf(field)
        : CsvText.toCell(field);
  }
}
