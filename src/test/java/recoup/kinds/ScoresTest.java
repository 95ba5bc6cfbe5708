package recoup.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.host.calc.Samples;
import recoup.kinds.core.ModelKind;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Formulas;
import recoup.testing.TestBook;

/** What scoring does for every kind of model. */
class ScoresTest {
  private static final Path PORTFOLIO = Path.of("src/test/resources/released/portfolio.csv");

  @TempDir private Path folder;

  /** The released portfolio has the older kinds' columns. A newer kind scores its own sample. */
  private static Grid portfolio(ModelKind<?> kind) {
    boolean older =
        List.of("ve", "autocycle", "twostage", "chargeoff", "chain").contains(kind.name());
    Grid all = older ? TableFiles.load(PORTFOLIO, Options.NONE) : Samples.of(kind);
    List<Object[]> rows =
        new ArrayList<>(Arrays.asList(all.toArray()).subList(0, Math.min(30, all.rows())));
    rows.add(
        Arrays.stream(all.line(1)).map(cell -> cell instanceof Double ? "oops" : cell).toArray());
    rows.add(all.line(1));
    return Grid.of(rows.toArray(Object[][]::new));
  }

  @ParameterizedTest
  @MethodSource("recoup.kinds.Kinds#names")
  void theFunctionAndTheCommandGiveTheSameCells(String name) {
    Grid data = portfolio(Kinds.named(name));
    Path file = folder.resolve("book.xlsx");
    TableWriter.write(data, file);
    recoup("score", "DEMO " + name, file, "-o", folder.resolve("out.xlsx"));
    Grid command = TableFiles.load(folder.resolve("out.xlsx"), Options.NONE);
    Grid function =
        Formulas.calc().with("data", data).any("RECOUP_SCORE(\"DEMO " + name + "\",data)");

    assertThat(function.line(0)).endsWith("error_reason", "caution");
    assertThat(function.get(1, 0)).isInstanceOf(Double.class);
    assertThat(function.get(data.rows() - 2, 0)).isInstanceOf(Failure.class);
    assertThat(function.rows()).isEqualTo(command.rows());
    for (int row = 0; row < command.rows(); row++) {
      assertThat(Arrays.stream(function.line(row)).map(Cells::text))
          .containsExactlyElementsOf(
              Arrays.stream(command.line(row)).skip(data.columns()).map(Cells::text).toList());
    }
  }

  @Test
  void resultsStayLevelWithTheirRows() {
    Grid data = Formulas.cells("Loan book,", "id,ltv", "a,0.9", ",", "b,1.2");
    Formulas calc = Formulas.calc().with("data", data);
    Grid scores = calc.grid("RECOUP_SCORE(\"DEMO twostage\",data)");
    assertThat(IntStream.range(0, scores.rows()).mapToObj(row -> scores.get(row, 0)))
        .containsExactly(
            "",
            "twostage_lgd",
            calc.number("LGD_TWOSTAGE(\"DEMO\",0.9)"),
            "",
            calc.number("LGD_TWOSTAGE(\"DEMO\",1.2)"));
  }

  @Test
  void theSummaryCountsTheCautions() throws IOException {
    Path book =
        Files.writeString(
            folder.resolve("b.csv"), "make,model,age_months\nFord,Focus,60\nFord,Focus,400\n");
    Path out = folder.resolve("out.csv");
    assertThat(recoup("score", "DEMO ve", book, "-o", out).ok().err())
        .contains("2 rows scored", "1 row with a caution");
    Grid scored = TableFiles.load(out, Options.NONE);
    assertThat(scored.line(1)).endsWith("", "");
    assertThat(scored.get(2, scored.columns() - 1).toString()).contains("400");
  }

  @Test
  void aScenarioMayBeASheetOfAWorkbook() {
    Grid scenario = Formulas.calc().grid("AUTOCYCLE_SCENARIO(\"DEMO\",\"RECESSION\")");
    Path book =
        new TestBook()
            .values("A1", Formulas.cells("a,b", "1,2"))
            .values("Stress!A1", scenario)
            .save(folder.resolve("macro.xlsx"));
    assertThat(value(book + "#Stress"))
        .isCloseTo(value("RECESSION"), within(1e-6))
        .isNotEqualTo(value("BASELINE"));
  }

  @Test
  void theFunctionOpensNoFile() {
    Formulas.calc()
        .with("data", PORTFOLIO)
        .assertFails(
            "RECOUP_SCORE(\"DEMO autocycle\",data,\"scenario=macro.csv\")",
            ErrorKind.VALUE,
            "cannot open");
  }

  private double value(String scenario) {
    Path cars = folder.resolve("cars.csv");
    TableWriter.write(
        Formulas.cells("make,model,model_year,mileage", "Honda,Accord,2013,40000"), cars);
    Path out = folder.resolve("out.csv");
    recoup(
            "score",
            "DEMO autocycle",
            cars,
            "--option",
            "date=2017-06; scenario=" + scenario,
            "-o",
            out)
        .ok();
    return (Double) TableFiles.load(out, Options.NONE).get(1, 5);
  }
}
