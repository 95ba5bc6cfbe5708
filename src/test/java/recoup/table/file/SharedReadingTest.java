package recoup.table.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.RowSource;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.Options;
import recoup.table.grid.Storage;
import recoup.table.unit.Measure;

/**
 * A file that is cut into pieces and read on several threads must give just what FastCSV gives, a
 * row at a time: the same values, rows left out, warnings and failure.
 */
class SharedReadingTest {
  private static final Role MAKE = Role.of("make", "a name").asText();
  private static final Role DATE = Role.of("date", "a date");
  private static final Role VALUE = Role.of("value", "an amount").in(Measure.MONEY);
  private static final String HEADER = "make,date,value";
  private static final int ROWS = 12_000;

  /** One row in eight is one of these, so that many stand at the end of a piece or a batch. */
  private static final List<String> ODD =
      List.of(
          "",
          ",,",
          "Total,,5",
          "Ford total,,17",
          HEADER,
          "---,---,---",
          "* as appraised,,",
          "Ford,2020-01-05,",
          "Ford,2020-01-05,N/A",
          "Ford,2020-01-05,#N/A",
          "Ford,2020-01-05,-4",
          "Ford,soon,9000",
          "Ford,2020-01-05,12,500",
          "Ford,2020-01-05,\"$12,500.25\"",
          "\"Citro\u00ebn, SA\",2020-01-05,007",
          "Ford,2020-01-05,123.456",
          "Kia");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void untidyRowsReadAlike(String lineEnd) throws IOException {
    assertThat(assertAlike(lines(1), lineEnd))
        .hasSizeGreaterThan(ROWS * 3 / 4)
        .anyMatch(said -> said.contains("totals row"))
        .anyMatch(said -> said.contains("more fields than the header"));
  }

  @Test
  void anUnlabelledSumOfManyPiecesIsLeftOut() throws IOException {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    long sum = 0;
    for (int row = 0; row < ROWS; row++) {
      lines.add("Ford,2020-03-01," + (5000 + row));
      sum += 5000 + row;
    }
    lines.add("Ford,2020-03-01," + sum);
    assertThat(assertAlike(lines, "\n"))
        .contains("Dropped[reason=totals row, rows=1, unusable=true, example=row 12002]");
  }

  @Test
  void aLineBreakInQuotesMayStandAtAPiecesEnd() throws IOException {
    // The first piece ends within 2,051 bytes, and each turn moves the break one byte across that.
    for (int padding = 0; padding < 24; padding++) {
      String filler = "x".repeat(2000 + padding) + ",2020-01-05,1";
      List<String> lines =
          List.of(HEADER, filler, "\"two\r\nlines\",2020-02-05,2", "Kia,2020-03,3");
      assertThat(assertAlike(lines, "\r\n")).contains("3 two\r\nlines 2020-02 2.0");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"two\nlines\",2020-01-05,5", "\"a \"\"b\"\"\",2020-01-05,5"})
  void theFullParserTakesOverLate(String unusual) throws IOException {
    List<String> lines = lines(2);
    lines.set(9000, unusual);
    assertThat(assertAlike(lines, "\n")).hasSizeGreaterThan(ROWS * 3 / 4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40, 3000})
  void theFirstFailureIsTheOneGiven(int apart) throws IOException {
    String ofReader = "Ford,2020-01-05,#REF!";
    String ofTable = "value,make,date";
    List<String> lines = lines(3);
    lines.set(7000, ofReader);
    lines.set(7000 + apart, ofTable);
    assertThat(assertAlike(lines, "\n")).last().asString().contains("value in row 7001");
    lines.set(7000, ofTable);
    lines.set(7000 + apart, ofReader);
    assertThat(assertAlike(lines, "\n")).last().asString().contains("Row 7001 is a second header");
  }

  /** Row numbers come from counting line feeds, which a carriage return alone would upset. */
  @Test
  void rowsKeepTheirNumbersAfterALoneCarriageReturn() throws IOException {
    List<String> lines = lines(6);
    lines.set(5000, "Ford,2020-01-05,5\rKia,2020-02-05,6");
    assertThat(assertAlike(lines, "\n")).contains("5002 Kia 2020-02 6.0");
  }

  @Test
  void theSinkKeepsToTheCallingThread() throws IOException {
    Table table = table(file(lines(4), "\n", Progress.NONE, 3));
    Thread caller = Thread.currentThread();
    Set<Thread> readers = new HashSet<>();
    table
        .rowsInParallel(row -> Thread.currentThread())
        .read(
            new FitLog(),
            reader -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              readers.add(reader);
            });
    assertThat(readers).hasSizeBetween(1, 3);
  }

  @Test
  void progressRisesToTheEndAndCancelStopsIt() throws IOException {
    List<Double> shares = new ArrayList<>();
    Table table =
        table(file(lines(5), "\n", (done, total) -> shares.add(done / (double) total), 3));
    RowSource<Long> rows = table.rowsInParallel(Row::number);
    rows.read(new FitLog(), number -> {});
    assertThat(shares).hasSizeGreaterThan(3).isSorted().startsWith(0.0).endsWith(1.0);

    FitLog log = new FitLog();
    assertThatThrownBy(
            () ->
                rows.read(
                    log,
                    number -> {
                      log.use();
                      Thread.currentThread().interrupt();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(log.used()).isLessThan(ROWS / 2);
  }

  private static List<String> lines(long seed) {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>(List.of(HEADER));
    while (lines.size() <= ROWS) {
      lines.add(
          lines.size() > 3 && random.nextInt(8) == 0
              ? ODD.get(random.nextInt(ODD.size()))
              : "Make %s,2020-0%s-15,%s%s"
                  .formatted(
                      random.nextInt(300),
                      1 + random.nextInt(9),
                      1 + random.nextInt(90_000),
                      random.nextBoolean() ? "" : ".5"));
    }
    return lines;
  }

  private List<String> assertAlike(List<String> lines, String lineEnd) throws IOException {
    CsvFile csv = file(lines, lineEnd, Progress.NONE, 1);
    List<Object[]> parsed = new ArrayList<>();
    try (CsvRows rows = new CsvRows(csv, 0)) {
      for (Object[] cells = rows.next(); cells != null; cells = rows.next()) {
        parsed.add(cells);
      }
    }
    List<String> expected = read(new Parsed(parsed, csv.storage()));
    for (int threads : List.of(1, 2, 4)) {
      assertThat(read(file(lines, lineEnd, Progress.NONE, threads))).isEqualTo(expected);
    }
    return expected;
  }

  private record Parsed(List<Object[]> rows, Storage storage) implements CellSource {
    @Override
    public void scan(Visitor visitor) {
      int row = 0;
      while (row < rows.size() && visitor.visit(row + 1L, rows.get(row))) {
        row++;
      }
    }
  }

  private CsvFile file(List<String> lines, String lineEnd, Progress progress, int threads)
      throws IOException {
    Path file = Files.writeString(folder.resolve("rows.csv"), String.join(lineEnd, lines));
    CsvDialect dialect = new CsvDialect(StandardCharsets.UTF_8, ',', false);
    return new CsvFile(file, Packing.PLAIN, dialect, progress, threads);
  }

  private static Table table(CellSource source) {
    return Table.of(source, List.of(MAKE, DATE, VALUE), Options.NONE);
  }

  /** Every row that the sink took, then the log, then any failure. */
  private static List<String> read(CellSource source) {
    Table table = table(source);
    Column make = table.column(MAKE);
    Column date = table.column(DATE);
    Column value = table.column(VALUE);
    Function<Row, String> reader =
        row ->
            String.join(
                " ",
                String.valueOf(row.number()),
                row.text(make),
                row.month(date).toString(),
                String.valueOf(row.number(value, Quantity.POSITIVE)));
    List<String> said = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    FitLog log = new FitLog();
    try {
      table.rowsInParallel(reader).read(log, said::add);
    } catch (Failure failure) {
      failures.add(failure.reason());
    }
    log.warnOfRepeatedRows();
    log.dropped().forEach(rows -> said.add(rows.toString()));
    said.addAll(log.warnings());
    said.addAll(failures);
    return said;
  }
}
