package recoup.cli;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.file.WholeFile;

/**
 * Refuses, before any work, to write over a file that another program holds open, or that any other
 * part of the command line names. It looks at the text of every argument, so a new command or
 * option is covered with no further work.
 */
final class OverwriteGuard {
  /** The options that name a file to write. */
  static final ImmutableSet<String> OUTPUTS = ImmutableSet.of("--output", "--report");

  private OverwriteGuard() {}

  static void check(ParseResult command) {
    for (ArgSpec output : command.matchedArgs()) {
      if (isOutput(output)) {
        Path target = output.getValue();
        boolean named =
            command.matchedArgs().stream()
                .filter(other -> !other.equals(output) && !mayBeReplaced(other))
                .flatMap(other -> other.originalStringValues().stream())
                .flatMap(OverwriteGuard::possibleNames)
                .anyMatch(name -> isSameFile(name, target));
        if (named) {
          throw new ParameterException(
              command.commandSpec().commandLine(),
              target + " is also read, and would be lost; name another file to write.");
        }
        try {
          WholeFile.requireFree(target);
        } catch (Failure held) {
          // Picocli would print any other exception with its stack trace.
          throw new ExecutionException(command.commandSpec().commandLine(), held.reason(), held);
        }
      }
    }
  }

  static boolean isOutput(ArgSpec argument) {
    return argument instanceof OptionSpec option && OUTPUTS.contains(option.longestName());
  }

  /** {@code recalc} may save its workbook in place. */
  private static boolean mayBeReplaced(ArgSpec argument) {
    return argument.isPositional() && argument.command().userObject() instanceof RecalcCommand;
  }

  /** The text itself, and the value of each {@code key=value} in it. */
  private static Stream<String> possibleNames(String text) {
    return Stream.concat(
        Stream.of(text),
        Stream.concat(Stream.of(text), Splitter.on(CharMatcher.anyOf(";\n")).splitToStream(text))
            .map(pair -> Cells.trim(pair.substring(pair.indexOf('=') + 1))));
  }

  /** Links count, as does {@code FILE#SHEET}. */
  static boolean isSameFile(String name, Path target) {
    try {
      return Files.isSameFile(TableFiles.withoutSheet(Path.of(name)), target);
    } catch (IOException | InvalidPathException noSuchFile) {
      return false;
    }
  }
}
