package recoup.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import recoup.base.Failure;
import recoup.headless.Headless;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;
import recoup.table.grid.Storage;

/** {@code recoup calc}. */
@Command(
    name = CalcCommand.NAME,
    description = "Evaluates one worksheet formula, and prints the result as CSV.")
final class CalcCommand extends Subcommand {
  static final String NAME = "calc";

  private static final Thread LOADER = new Thread(() -> Headless.evaluate("0", Map.of()));

  @Parameters(
      index = "0",
      paramLabel = "FORMULA",
      description = "A formula, such as 'RISKINDEX(48, 655)'.")
  private String formula = "";

  @Parameters(
      index = "1..*",
      paramLabel = "NAME=FILE",
      description =
          "A name that stands for a file's cells (CSV or xlsx). FILE#SHEET picks a sheet.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--option",
      paramLabel = "KEY=VALUE",
      description = "How to read the files: decimal, encoding or sheet.")
  private List<String> pairs = new ArrayList<>();

  /** Loads the formula engine on another core, while this one parses the command line. */
  static void loadEngineMeanwhile() {
    LOADER.start();
  }

  @Override
  public Integer call() throws IOException {
    // Two threads that load POI's classes at once could wait for each other for ever.
    Uninterruptibles.joinUninterruptibly(LOADER);
    if (formula.matches("--[a-z-]+")) {
      throw wrongUsage("Unknown option: '" + formula + "'");
    }
    Options options = options(pairs);
    options.requireKnown(
        List.of(Notation.DECIMAL.key(), Storage.ENCODING.key(), Storage.SHEET.key()));
    Notation.check(options);
    Map<String, Grid> names = new LinkedHashMap<>();
    for (String text : files) {
      Map.Entry<String, String> named = pair(text, "NAME=FILE");
      if (names.put(named.getKey(), TableFiles.load(Path.of(named.getValue()), options)) != null) {
        throw wrongUsage("The name " + named.getKey() + " is given twice.");
      }
    }
    Grid result = Headless.evaluate(formula, names);
    TableWriter.writeCsv(result, out());
    List<String> reasons =
        result.stream()
            .filter(Failure.class::isInstance)
            .map(Failure.class::cast)
            .map(failure -> failure.kind().text() + " " + failure.reason())
            .distinct()
            .toList();
    reasons.forEach(err()::println);
    return reasons.isEmpty() ? 0 : Main.FAILED;
  }
}
