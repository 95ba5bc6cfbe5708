package recoup.table.cell;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import recoup.base.Failure;

/** The quick writer must give just what FastCSV gives. */
class CsvLineTest {
  @Provide
  Arbitrary<List<List<Object>>> tables() {
    Arbitrary<Object> texts =
        Arbitraries.of(",", ";", "\"", "\n", "\r", " ", "Ford", "é", "\ud83d\ude97", "=", "#", "'")
            .list()
            .ofMaxSize(4)
            .map(parts -> String.join("", parts));
    Arbitrary<Object> others =
        Arbitraries.of(0.0, -7.0, 1.5, 1.5e-9, 2.5e20, true, Failure.num("No."), "-1,5");
    return Arbitraries.oneOf(texts, others).list().ofMaxSize(5).list().ofMaxSize(4);
  }

  @Property(seed = "1", tries = 2000)
  void writesWhatTheFullWriterWrites(
      @ForAll("tables") List<List<Object>> rows, @ForAll boolean semicolons) throws IOException {
    StringWriter expected = new StringWriter();
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    CsvLine lines = new CsvLine(semicolons, Formatted::plain);
    try (CsvWriter full =
        CsvWriter.builder()
            .fieldSeparator(semicolons ? ';' : ',')
            .commentCharacter('\0') // or a leading #NUM! would be quoted
            .lineDelimiter(LineDelimiter.LF)
            .build(expected)) {
      for (List<Object> row : rows) {
        full.writeRecord(row.stream().map(cell -> field(cell, semicolons)).toList());
        written.write(lines.of(row.toArray()));
      }
    }

    assertThat(written.toString(StandardCharsets.UTF_8)).isEqualTo(expected.toString());
  }

  @Example
  void agreesAcrossBuffers() throws IOException {
    List<Object> wide = List.of("x".repeat(70_000), 0.1, "é,".repeat(70_000));
    writesWhatTheFullWriterWrites(List.of(wide, wide), false);
    writesWhatTheFullWriterWrites(Collections.nCopies(20_000, List.of("é", 1 / 3.0)), true);
  }

  private static String field(Object cell, boolean semicolons) {
    String field = CsvText.fromCell(cell);
    return semicolons && cell instanceof Double ? field.replace('.', ',') : field;
  }
}
