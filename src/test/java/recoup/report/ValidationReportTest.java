package recoup.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Run.recoup;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.host.calc.Samples;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.evidence.Case;
import recoup.report.study.Evidence;
import recoup.report.study.Forecasts;
import recoup.report.study.Performance;
import recoup.report.study.Stability;
import recoup.sample.SyntheticLiquidations;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;
import recoup.testing.Run;
import recoup.xlsx.SoundWorkbook;

/** Reports of made-up data, through the command line. */
class ValidationReportTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/format-1/models");

  @TempDir private Path folder;

  @ParameterizedTest
  @MethodSource("recoup.kinds.Kinds#names")
  void everyKindHasAReportThatHoldsItsModelAndABackTest(String kind) throws IOException {
    Path data = save("data.csv", Samples.of(Kinds.named(kind)));

    ReportCells report = fit(kind, data);
    recoup("report", report.file(), data, "-o", file("back.xlsx")).ok();

    assertThat(report.text("Summary")).contains("Error on the hold-out", "Benchmark: ");
    assertThat(ModelTable.parse(TableFiles.loadModel(report.file())).digest())
        .isEqualTo(ModelTable.parse(TableFiles.loadModel(file("model.csv"))).digest());
    ReportCells back = new ReportCells(file("back.xlsx"));
    // Every input has an index, from the spreads that the model keeps.
    List<Stability> inputs =
        Evidence.ofSaved(
                Models.of(ModelTable.parse(TableFiles.loadModel(report.file()))),
                List.of(Samples.of(Kinds.named(kind))),
                List.of(),
                Options.NONE)
            .stability();
    assertThat(inputs.stream().filter(Stability::given).map(Stability::index))
        .isNotEmpty()
        .allMatch(index -> index < (kind.equals("chain") ? Stability.LARGE_SHIFT : 0.005));
    assertThat(back.text("Stability")).contains("Stable").doesNotContain("Large shift");
    for (String sheet : List.of("Summary", "Data", "Drivers", "Record")) {
      // An option's key may stand in brackets, or with a value to type.
      assertThat(report.text(sheet)).doesNotContainPattern("(?<![(\\w])[a-z]+_\\w+\\b(?!=)");
    }
    for (Path each : List.of(report.file(), back.file())) {
      assertChartsAndValuesAlone(each);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "autocycle,price",
    "ve,value",
    "lgd,lgd",
    "chargeoff,lgd",
    "riskindex,outcome",
    "pd,outcome"
  })
  void theHoldOutsOutcomesChangeNoneOfItsForecasts(String kind, String outcome) {
    Grid data = Samples.of(Kinds.named(kind));
    Options options = Options.parse(kind.equals("autocycle") ? "msrp=none" : "");
    Performance first = tested(kind, data, options);
    Object[][] changed = data.toArray();
    int column = List.of(changed[0]).indexOf(outcome);
    for (Case row : first.rows()) {
      // The model of default numbers its loans from 1, in place of their rows.
      Object[] cells =
          changed[kind.equals("pd") ? Integer.parseInt(row.account()) : (int) row.row() - 1];
      cells[column] = cells[column] instanceof Double x ? (Object) (x / 2) : "default";
    }

    Performance second = tested(kind, Grid.of(changed), options);

    assertThat(second.own().actual()).isNotEqualTo(first.own().actual());
    assertThat(second.own().predicted()).hasSizeGreaterThan(50).isEqualTo(first.own().predicted());
    assertThat(second.naive().predicted()).isEqualTo(first.naive().predicted());
  }

  @Test
  void tooFewRowsAreNotPassedOnTheirOwnFit() {
    Path data = save("few.csv", SyntheticLiquidations.draw(60, 0.8, 0.1, 0.8, 0.1, 1));

    assertThat(fit("twostage", data).text("Summary"))
        .contains("Caution: no hold-out", "too few", "Error on the rows fitted")
        .doesNotContain("Passes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chain.csv",
        "secured.csv",
        "challenger.csv",
        "champion.csv",
        "enhanced.csv",
        "chargeoff.csv",
        "twostage.csv",
        "curves.xlsx"
      })
  void aModelOfTheFirstReleaseHasAReport(String name) throws IOException {
    recoup("report", RELEASED.resolve(name), "-o", file("old.xlsx")).ok();

    assertThat(new ReportCells(file("old.xlsx")).text("Summary")).contains("Caution: not tested");
    assertChartsAndValuesAlone(file("old.xlsx"));
  }

  @Test
  void aMakeThatLooksLikeAFormulaStaysText() throws IOException {
    Object[][] cells = Samples.TABLES.get("appraisals").toArray();
    int make = List.of(cells[0]).indexOf("make");
    Object commonest = cells[1][make];
    Stream.of(cells).filter(row -> row[make].equals(commonest)).forEach(row -> row[make] = "=1+1");

    ReportCells report = fit("ve", save("odd.xlsx", Grid.of(cells)));

    assertThat(report.text("Segments")).contains("|=1+1|");
    assertChartsAndValuesAlone(report.file());
  }

  @Test
  void aBackTestMeasuresTheSavedModelAndTheShiftInItsInput() {
    // Every sale recovers 0.4 of the value, so the LGD is 1 - 0.4 / LTV: 0.2 at 0.5, and 0.6 at 1.
    Path fitted = save("fitted.csv", sales(50, "0.5,0.2", 50, "1,0.6"));
    Path later = save("later.csv", sales(20, "0.5,0.5", 80, "1,0.9"));
    recoup("fit", "twostage", fitted, "-o", file("model.csv")).ok();

    Run run =
        recoup("report", file("model.csv"), later, "--fitted", fitted, "-o", file("back.xlsx"))
            .ok();

    ReportCells report = new ReportCells(file("back.xlsx"));
    assertThat(report.figure("Summary", "This model", "Bias")).isCloseTo(0.3, within(1e-9));
    assertThat(report.figure("Summary", "Benchmark", "Bias")).isCloseTo(0.82 - 0.4, within(1e-9));
    assertThat(report.figure("Stability", "LTV", "Stability index"))
        .isCloseTo(-0.3 * Math.log(0.2 / 0.5) + 0.3 * Math.log(0.8 / 0.5), within(1e-12));
    assertThat(run.err()).contains("Fails: bias. Its forecasts are too low.", "Caution: stability");
  }

  @Test
  void aBackTestOnTheMonthsFittedSaysThatItFlatters() {
    Path sales = save("sales.csv", Samples.TABLES.get("sales"));

    assertThat(recoup("report", "DEMO autocycle", sales, "-o", file("back.xlsx")).ok().err())
        .contains("100.0% of the rows tested are from Dec 2015 or before");
  }

  @Test
  void aPriceModelDoesNotPassByBeatingOneAveragePrice() {
    Path data = save("data.csv", Samples.of(Kinds.named("ve")));

    assertThat(recoup("report", "DEMO ve", data, "-o", file("alone.xlsx")).ok().err())
        .contains("Caution: accuracy", "One price for every vehicle is easy to beat");
    assertThat(
            recoup("report", "DEMO ve", data, "--fitted", data, "-o", file("both.xlsx")).ok().err())
        .contains("accuracy")
        .doesNotContain("easy to beat");
  }

  @Test
  void largeDataAreSampled() throws IOException {
    FitRequest data =
        FitRequest.of(Kinds.samples().get("liquidations").draw().apply(130_000L, 1L), Options.NONE);

    Evidence evidence = Evidence.ofFit(Models.demo(Kinds.named("twostage")), data);

    assertThat(evidence.split().orElseThrow().how()).contains("100,000 of the 130,000 rows");
    assertThat(ValidationReport.of(evidence, "", Options.NONE).length).isLessThan(100_000);
  }

  @Test
  void eachOfTheChainsModelsHasARival() {
    FitRequest panel = FitRequest.of(Samples.of(Kinds.named("chain")), Options.NONE);

    List<Performance> models =
        Evidence.ofFit(Models.of(Kinds.named("chain").fit(panel)), panel).performances();

    assertThat(models.stream().flatMap(model -> model.rivals().stream()).map(Forecasts::method))
        .containsExactly("a regression tree", "a fractional regression", "a ceiling on recoveries");
    for (Performance model : models) {
      assertThat(model.rivals().get(0).actual()).isEqualTo(model.own().actual());
    }
  }

  @Test
  void aWrongNameForTheReportIsRefusedBeforeTheFit() {
    Path data = save("data.xlsx", Samples.TABLES.get("sold"));
    for (Path report : List.of(file("report.csv"), file("model.xlsx"), data)) {
      assertThat(
              recoup("fit", "twostage", data, "-o", file("model.xlsx"), "--report", report).exit())
          .isEqualTo(2);
    }
    assertThat(file("model.xlsx")).doesNotExist();
  }

  private static void assertChartsAndValuesAlone(Path report) throws IOException {
    SoundWorkbook.assertOpensWithoutRepair(report);
    try (InputStream in = Files.newInputStream(report);
        XSSFWorkbook book = new XSSFWorkbook(in)) {
      assertThat(book.getSheet("Drivers").getDrawingPatriarch().getCharts()).isNotEmpty();
      assertThat(
              Streams.stream(book)
                  .flatMap(Streams::stream)
                  .flatMap(Streams::stream)
                  .map(cell -> cell.getCellType().name())
                  .distinct())
          .isSubsetOf("STRING", "NUMERIC", "BLANK", "BOOLEAN");
    }
  }

  private static Performance tested(String name, Grid data, Options options) {
    FitRequest request = FitRequest.of(data, options);
    return Evidence.ofFit(Models.of(Kinds.named(name).fit(request)), request).performances().get(0);
  }

  private static Grid sales(int some, String first, int more, String second) {
    return Formulas.cells(
        Stream.of(
                List.of("ltv,lgd"),
                Collections.nCopies(some, first),
                Collections.nCopies(more, second))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  private ReportCells fit(String kind, Path data) {
    recoup("fit", kind, data, "-o", file("model.csv"), "--report", file("report.xlsx")).ok();
    return new ReportCells(file("report.xlsx"));
  }

  private Path save(String name, Grid cells) {
    TableWriter.write(cells, file(name));
    return file(name);
  }

  private Path file(String name) {
    return folder.resolve(name);
  }
}
