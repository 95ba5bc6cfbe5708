package recoup.cli;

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
    int width =
        function.parameters().stream()
            .mapToInt(parameter -> parameter.label().length())
            .max()
            .orElse(0);
    for (WorksheetFunction.Parameter parameter : function.parameters()) {
      out()
          .println(
              "  "
                  + parameter.label()
                  + " ".repeat(width + 2 - parameter.label().length())
                  + parameter.description());
    }
  }
}
