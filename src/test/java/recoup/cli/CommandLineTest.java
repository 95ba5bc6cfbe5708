package recoup.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Formulas.cells;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.call.Catalogue;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Run;
import recoup.testing.TestBook;

/** Expected values are hand arithmetic. */
class CommandLineTest {
  @TempDir Path folder;

  private Path file(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }

  @Test
  void calcPrintsCsvAtFullPrecision() throws IOException {
    assertThat(recoup("calc", "=LGD_NAIVE({1,3},1)"))
        .isEqualTo(new Run(0, "0," + (1 - 1.0 / 3) + "\n", ""));
    assertThat(recoup("calc", "-SUM(x)", "x=" + file("x.csv", "1,2", "3,4")).out())
        .isEqualTo("-10\n");
  }

  @Test
  void calcPrintsErrorsAndGivesTheirReasonsApart() {
    Run run = recoup("calc", "LGD_NAIVE({1;90},0.5)");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).isEqualTo("0.5\n#NUM!\n");
    assertThat(run.err()).contains("ltv (row 2) is 90");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|subcommand|",
        "2|Did you mean|calk 1",
        "2|FORMULA|calc",
        "2|NAME=FILE|calc 1 data",
        "2|Unknown option|calc --fast",
        "2|did you mean twostage|fit twostag a.csv -o m.csv",
        "2|.csv or .xlsx|fit ve a.csv -o m.txt",
        "2|takes no --macro|fit ve a.csv --macro b.csv -o m.csv",
        "2|--rows is 0|sample appraisals --rows 0 -o m.csv",
        "1|no such file|fit ve none.csv -o m.csv",
        "1|no such file|recalc none.xlsx",
        "1|not an xlsx workbook|recalc pom.xml",
        "1|cannot be read|calc SUM(1",
        "1|did you mean VE_FIT|functions VE_FT",
        "1|cannot be a name|calc 1 A1=.gitignore"
      })
  void wrongUsageExitsWithTwoAndARefusalWithOne(int exit, String phrase, String line) {
    Run run = recoup(line == null ? new Object[0] : line.split(" "));
    assertThat(run.err()).contains(phrase);
    assertThat(run.exit()).isEqualTo(exit);
  }

  @Test
  void recalcSetsShowsAndSavesOnlyWhenAsked() throws IOException {
    Path book =
        new TestBook()
            .values("A1", cells("1,0.5"))
            .formula("C1", "_xll.LGD_NAIVE(A1,B1)")
            .name("ltv", "Main!$A$1")
            .name("lgd", "Main!$C$1")
            .save(folder.resolve("b.xlsx"));
    byte[] before = Files.readAllBytes(book);
    assertThat(
            recoup(
                "recalc",
                book,
                "--set",
                "LTV=200%",
                "--set",
                "Main!B1=0.25",
                "--show",
                "lgd",
                "--show",
                "A1:B1"))
        .isEqualTo(new Run(0, "0.875\n2,0.25\n", ""));
    Run failed = recoup("recalc", book, "--set", "ltv=high", "-o", folder.resolve("out.xlsx"));
    assertThat(failed.exit()).isEqualTo(1);
    assertThat(failed.err()).contains("Main!C1: #VALUE! LGD_NAIVE: ltv is \"high\"");
    assertThat(TableFiles.load(folder.resolve("out.xlsx"), Options.NONE).stream().map(Cells::text))
        .containsExactly("high", "0.5", "#VALUE!");
    assertThat(recoup("recalc", book, "--show", "lgdd").err()).contains("did you mean lgd?");
    assertThat(book).hasBinaryContent(before);
  }

  @Test
  void aSampleIsSeededAndFitsFromSeveralFiles() throws IOException {
    Path first = folder.resolve("a.csv");
    Path second = folder.resolve("b.xlsx");
    recoup("sample", "appraisals", "--rows", 300, "--seed", 5, "-o", first).ok();
    recoup("sample", "appraisals", "--rows", 300, "--seed", 5, "-o", second).ok();
    assertThat(TableFiles.load(second, Options.NONE).toArray())
        .isDeepEqualTo(TableFiles.load(first, Options.NONE).toArray());
    recoup("sample", "appraisals", "--rows", 300, "--seed", 6, "-o", second).ok();
    assertThat(TableFiles.load(second, Options.NONE).line(1))
        .isNotEqualTo(TableFiles.load(first, Options.NONE).line(1));
    Run fit = recoup("fit", "ve", first, second, "-o", folder.resolve("m.csv")).ok();
    assertThat(fit.out()).isEmpty();
    assertThat(fit.err()).contains("600 rows used");
  }

  @Test
  void aFailedFitLeavesTheOldModel() throws IOException {
    Path model = file("m.csv", "old");
    assertThat(recoup("fit", "twostage", file("d.csv", "ltv,other", "1,2"), "-o", model).exit())
        .isEqualTo(1);
    assertThat(model).hasContent("old");
  }

  @Test
  void scoreKeepsEveryRowAndGivesReasons() throws IOException {
    Path model = folder.resolve("m.xlsx");
    recoup(
            "fit",
            "twostage",
            file("d.csv", "Sales report", "", "ltv,rr", "1,0.5", "1,1.5"),
            "-o",
            model)
        .ok();
    Run run =
        recoup(
            "score",
            model,
            file("loans.csv", "id,OLTV", "007,200", "8,n/a", "9,1,000"),
            "-o",
            folder.resolve("out.csv"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("1 row scored", "2 rows not scored", "divided by 100");
    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    assertThat(lines).hasSize(4).startsWith("\uFEFFid,OLTV,twostage_lgd,error_reason,caution");
    assertThat(lines.get(1)).startsWith("007,200,0.375,,");
    assertThat(lines.get(2))
        .startsWith("8,n/a,#VALUE!,")
        .contains("OLTV in row 3", "give a number");
    assertThat(lines.get(3)).contains("more fields than the header").endsWith(",000");
  }

  @Test
  void scoreValuesALoanBook() throws IOException {
    Path model = folder.resolve("m.csv");
    String[] line =
        Stream.concat(
                Stream.of("make,age_months,value"),
                IntStream.rangeClosed(0, 100).mapToObj(t -> "Kia," + t + "," + (20_000 - 100 * t)))
            .toArray(String[]::new);
    recoup("fit", "ve", file("d.csv", line), "-o", model).ok();
    // In February 2016 a 2014 model is 37 months old, and in February 2014 it was 13.
    Path book =
        file(
            "book.csv",
            "make,year,original_value,origination_date",
            "Kia,2014,9350,2014-02",
            "Kia,2014,,",
            "Kia,2000,,",
            "Yugo,2014,,");
    Path out = folder.resolve("out.xlsx");
    assertThat(recoup("score", model, book, "--option", "as_of=2016-02", "-o", out).exit())
        .isEqualTo(1);
    Grid scores = TableFiles.load(out, Options.NONE);
    assertThat((Double) scores.get(1, 4)).isCloseTo(9350 * 16_300 / 18_700.0, within(1e-6));
    assertThat((Double) scores.get(2, 4)).isCloseTo(16_300, within(1e-6));
    assertThat(List.of(scores.get(2, 6), scores.get(3, 6))).containsExactly(false, true);
    assertThat(List.of(scores.get(1, 7), scores.get(2, 7)))
        .containsExactly("true index", "true average");
    assertThat(scores.get(4, 8).toString()).contains("Yugo");
    assertThat(recoup("score", "DEMO ve", book, "-o", out).err()).contains("as_of");
  }

  @Test
  void functionsListsAndDescribes() {
    assertThat(recoup("functions").ok().out()).contains(Catalogue.names());
    assertThat(recoup("functions", "riskindex").ok().out())
        .startsWith("RISKINDEX(ltv, fico, [ltv_unit])")
        .contains("The credit score");
  }

  @Test
  void longWorkShowsABarForEachPass() {
    StringWriter err = new StringWriter();
    try (PassBar bar = new PassBar(new PrintWriter(err), 0)) {
      List.of(0, 40, 80, 0, 80).forEach(done -> bar.update(done, 80));
    }
    assertThat(err.toString()).contains("Pass 1 100%", "Pass 2 100%");
  }
}
