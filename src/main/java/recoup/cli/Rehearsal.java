package recoup.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the commands that are quick enough for the start-up to matter, on small samples. The classes
 * that they load go in the {@link ClassArchive}.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Works in the folder that is its one argument. */
  public static void main(String[] args) {
    Main.configureLibraries();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (List<String> command : commands(Path.of(args[0]))) {
      Main.run(nowhere, nowhere, command.toArray(String[]::new));
    }
    PlainPath.isNeededFor(Path.of(args[0])); // every command asks this as it ends
    Main.main(new String[] {"calc", "0"}); // for the classes that it loads itself
  }

  static List<List<String>> commands(Path folder) {
    String book = folder.resolve("book.xlsx").toString();
    List<List<String>> commands = new ArrayList<>();
    commands.add(List.of("calc", "ROUND(LEASE_BREAKEVEN(17726, 9137, 36, 4.75%), 2)"));
    commands.addAll(fitAndScore(folder, "ve", "appraisals"));
    commands.addAll(fitAndScore(folder, "lgd", "losses", "--option=terms=linear"));
    commands.addAll(fitAndScore(folder, "pd", "outcomes", "--option=terms=linear"));
    commands.addAll(fitAndScore(folder, "lgd", "losses", "--option=drivers=ALL"));
    commands.addAll(fitAndScore(folder, "autocycle", "sales"));
    commands.addAll(
        fitAndScore(folder, "autocycle", "market", "--option=method=hedonic; features=ALL"));
    commands.addAll(fitAndScore(folder, "twostage", "liquidations"));
    commands.addAll(fitAndScore(folder, "chargeoff", "chargeoffs"));
    commands.addAll(fitAndScore(folder, "riskindex", "defaults"));
    commands.add(List.of("sample", "appraisals", "--rows=5", "-o", book));
    commands.add(List.of("recalc", book, "--set=A2=1", "--show=A2"));
    return commands;
  }

  private static List<List<String>> fitAndScore(
      Path folder, String kind, String sample, String... options) {
    String data = folder.resolve("data.csv").toString();
    String model = folder.resolve("model.csv").toString();
    return List.of(
        List.of("sample", sample, "--rows=500", "-o", data),
        Stream.concat(Stream.of("fit", kind, data, "-o", model), Stream.of(options)).toList(),
        List.of("score", model, data, "-o", folder.resolve("scored.csv").toString()));
  }
}
