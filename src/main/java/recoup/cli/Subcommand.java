package recoup.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.kinds.Models;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** What the commands share. Each returns its exit code. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final ParameterException wrongUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** Runs a check whose failure is one of usage, not of an input. */
  final void requireUsage(Runnable check) {
    try {
      check.run();
    } catch (Failure failure) {
      throw wrongUsage(failure.reason());
    }
  }

  /** The options in the values of {@code --option}, each of which may hold several. */
  final Options options(List<String> pairs) {
    pairs.forEach(text -> pair(text, "KEY=VALUE"));
    return Options.parse(String.join(";", pairs));
  }

  /** Splits a text of a form such as {@code NAME=FILE} at its first equals sign. */
  final Map.Entry<String, String> pair(String text, String form) {
    int equals = text.indexOf('=');
    if (equals <= 0) {
      throw wrongUsage(Words.quote(text) + " is not in the form " + form + ".");
    }
    return Map.entry(text.substring(0, equals), text.substring(equals + 1));
  }

  /** The cells of a model's file, or the name of a demonstration model. */
  static Grid modelCells(String model) {
    boolean builtIn =
        model.toUpperCase(Locale.ROOT).matches(Models.DEMO + "( \\w+)?")
            && !Files.exists(Path.of(model));
    return builtIn ? Grid.single(model) : TableFiles.loadModel(Path.of(model));
  }
}
