package recoup.cli;

import com.google.common.base.Strings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;

/** {@code recoup functions}. */
@Command(
    name = "functions",
    description = "Lists the worksheet functions, or shows the help for one.")
final class FunctionsCommand extends Subcommand {
  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A function's name.")
  private @Nullable String name;

  @Option(
      names = "--markdown",
      description = "Prints the whole reference, as in docs/functions.md.")
  private boolean markdown;

  @Override
  public Integer call() {
    if (markdown) {
      out().print(FunctionReference.markdown());
    } else if (name == null) {
      FunctionReference.byCategory()
          .forEach(
              (category, functions) -> {
                out().println(category);
                functions.forEach(function -> out().println("  " + function.signature()));
              });
    } else {
      describe(name);
    }
    return 0;
  }

  private void describe(String wanted) {
    WorksheetFunction function =
        Catalogue.find(wanted)
            .orElseThrow(
                () ->
                    Failure.notFound(
                        "There is no function %s; %s",
                        Words.quote(wanted), Names.suggest(wanted, Catalogue.names())));
    out().println(function.signature());
    out().println(function.description());
    int width = function.parameters().stream().mapToInt(p -> p.label().length()).max().orElse(0);
    for (WorksheetFunction.Parameter p : function.parameters()) {
      out().println("  " + Strings.padEnd(p.label(), width + 2, ' ') + p.description());
    }
  }
}
