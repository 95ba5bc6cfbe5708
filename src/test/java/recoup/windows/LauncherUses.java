package recoup.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import recoup.cli.Main;
import recoup.cli.SlowWork;
import recoup.testing.Run;

/** {@code recoup.cmd}, as typed at the prompt in another folder. */
abstract class LauncherUses {
  /** Each command, in the order of a user's work. The files' names go beyond the code page. */
  private static final List<String> DAY =
      List.of(
          "sample appraisals --rows 300 -o \"Łódź données.csv\"",
          "fit ve \"Łódź données.csv\" -o 東京.xlsx",
          "score 東京.xlsx \"Łódź données.csv\" -o valued.xlsx",
          "calc \"VE_INDEXVALUE(index, 72, 27000, 0, \"\"Honda\"\", \\\"Civic\\\")\" index=東京.xlsx",
          "report 東京.xlsx \"Łódź données.csv\" -o report.xlsx",
          "leases DEMO leases.csv --option as_of=2016-01 -o \"lease rows.csv\"",
          "allowance loans.csv --option \"pd=0.02; lgd=0.45; cpr=0.15\"",
          "templates . risk-index",
          "recalc risk-index.xlsx --show checks_failed",
          "functions VE_FIT");

  private final Wine wine;

  @TempDir private Path folder;

  LauncherUses(Wine wine) {
    this.wine = wine;
  }

  @Test
  void everyCommandRunsAndLeavesOnlyItsOutput() throws Exception {
    assertThat(DAY.stream().map(line -> line.substring(0, line.indexOf(' '))))
        .as("give each command a line in DAY")
        .containsAll(
            CommandLine.Model.CommandSpec.forAnnotatedObject(Main.class).subcommands().keySet());
    Files.writeString(
        folder.resolve("leases.csv"),
        "make,model,year,maturity,residual\r\nHonda,Accord,2014,2017-06,12000\r\n");
    Files.writeString(folder.resolve("loans.csv"), "balance,apr,remaining_term\r\n20000,6%,48\r\n");
    for (String line : DAY) {
      Run run = recoup(line);
      assertThat(run.exit()).as("%s: %s", line, run.err()).isZero();
      assertThat(run.out() + run.err()).as(line).isNotBlank();
    }
    assertThat(folder.resolve("Łódź données.csv")).isNotEmptyFile();
    assertThat(folder.resolve("東京.xlsx")).isNotEmptyFile();
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
    // The workbook that Windows built is the one that Linux builds.
    assertThat(Run.recoup("templates", folder, "risk-index").ok().err()).contains("up to date");
    try (Stream<Path> left = Files.walk(wine.temporary())) {
      assertThat(left.filter(Files::isRegularFile)).isEmpty();
    }
  }

  /** The second is split by Java, and the third by Recoup, since its letters need that. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          calc "LGD_NAIVE(1, 0.75)"                  | 0 | 0.25
          calc "CONCATENATE(""é b"",\\"c\\",2*3,1<2)" | 0 | é bc6TRUE
          calc "CONCATENATE(""Ł b"",\\"c\\",2*3,1<2)" | 0 | Ł bc6TRUE
          calc "LGD_NAIVE(-1, 0.75)"                 | 1 | #NUM!
          fit                                        | 2 | ''
          """)
  void quotesAndExitCodesComeThrough(String line, int exit, String printed) throws Exception {
    Run run = recoup(line);
    assertThat(run.out().strip()).as(run.err()).isEqualTo(printed);
    assertThat(run.exit()).isEqualTo(exit);
  }

  /** With {@code -Xshare:on}, Java stops if it cannot use the archive. */
  @Test
  void theSecondCommandStartsFromTheClassArchive() throws Exception {
    String calc = Wine.quoted(wine.bundle().resolve("recoup.cmd")) + " calc 1";
    assertThat(wine.type(folder, calc).ok().err()).isEmpty();
    Files.writeString(
        folder.resolve("logged.cmd"), "@set RECOUP_JAVA_OPTS=-Xshare:on -Xlog:cds\r\n@%*\r\n");
    assertThat(wine.type(folder, "logged.cmd " + calc).ok().out()).contains("recoup.jsa");
  }

  @Test
  void aConsoleShowsAccents() throws Exception {
    String line = Wine.quoted(wine.bundle().resolve("recoup.cmd")) + " calc \"\"\"Citroën\"\"\"";
    assertThat(wine.typeInConsole(folder, line).out()).contains("Citroën");
  }

  @Test
  void progressShowsOnlyInAConsole() throws Exception {
    String work = wine.lineFor(SlowWork.class);
    assertThat(wine.typeInConsole(folder, work).out()).contains("Pass 1");
    Run piped = wine.type(folder, work).ok();
    assertThat(piped.out() + piped.err()).contains("Done.").doesNotContain("Pass");
  }

  private Run recoup(String line) throws Exception {
    return wine.type(folder, Wine.quoted(wine.bundle().resolve("recoup.cmd")) + " " + line);
  }
}
