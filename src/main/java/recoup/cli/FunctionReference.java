package recoup.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.allowance.AllowanceScorer;
import recoup.kinds.allowance.CreditModels;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.Scorer;
import recoup.kinds.lease.LeaseScorer;
import recoup.kinds.residual.ResidualKind;
import recoup.table.Role;
import recoup.table.grid.Grid;
import recoup.table.grid.Option;

/** Writes {@code docs/functions.md} from the functions' annotations and the kinds' options. */
final class FunctionReference {
  private static final String INTRODUCTION =
      """
      # Function reference

      <!-- Generated: ./recoup functions --markdown > docs/functions.md -->

      An argument in square brackets is optional. [Using the functions](reference/using-functions.md) has the
      rules that all of them follow.
      """;

  private FunctionReference() {}

  static Map<String, List<WorksheetFunction>> byCategory() {
    return Catalogue.functions().stream()
        .collect(
            Collectors.groupingBy(
                WorksheetFunction::category, LinkedHashMap::new, Collectors.toList()));
  }

  static String markdown() {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    byCategory()
        .forEach(
            (category, functions) -> {
              page.append("\n## ").append(category).append('\n');
              functions.forEach(function -> appendFunction(page, function));
            });
    page.append("\n## Columns and options of the fits\n");
    Kinds.ALL.forEach(
        kind ->
            appendInputs(
                page, code(kind.name()) + ": " + kind.title(), kind.roles(), kind.options()));
    page.append("\n### Every fit\n");
    appendOptions(page, ModelKind.READING_OPTIONS);
    page.append("\n## Columns and options of lease books and loan tapes\n");
    Grid none = Grid.single("");
    Scorer leases =
        LeaseScorer.ofRows(
            Models.resolve("model", Grid.single(Models.DEMO), ResidualKind.INSTANCE), none);
    appendInputs(page, "A lease book", leases.roles(), leases.options());
    Scorer loans = new AllowanceScorer(CreditModels.of(none, none, none), none, false);
    appendInputs(page, "A loan tape, for an allowance", loans.roles(), loans.options());
    return page.toString();
  }

  private static void appendFunction(StringBuilder page, WorksheetFunction function) {
    page.append("\n### ")
        .append(function.name())
        .append("\n\n`")
        .append(function.signature())
        .append("`\n\n");
    page.append(escape(function.description())).append('\n');
    appendTable(
        page,
        List.of("Argument", "Meaning"),
        function.parameters(),
        parameter -> List.of(code(parameter.label()), escape(parameter.description())));
  }

  private static void appendInputs(
      StringBuilder page, String title, List<Role> roles, List<Option> options) {
    page.append("\n### ").append(title).append('\n');
    appendTable(
        page,
        List.of("Column", "Meaning", "Also found under"),
        roles,
        role ->
            List.of(
                code(role.name()),
                escape(role.description()),
                role.synonyms().stream()
                    .map(FunctionReference::code)
                    .collect(Collectors.joining(", "))));
    appendOptions(page, options);
  }

  private static void appendOptions(StringBuilder page, List<Option> options) {
    appendTable(
        page,
        List.of("Option", "Default", "Meaning"),
        options,
        option -> List.of(code(option.key()), option.byDefault(), escape(option.description())));
  }

  private static <T> void appendTable(
      StringBuilder page, List<String> headers, List<T> rows, Function<T, List<String>> cells) {
    if (!rows.isEmpty()) {
      page.append("\n| ")
          .append(String.join(" | ", headers))
          .append(" |\n|")
          .append("---|".repeat(headers.size()))
          .append('\n');
      rows.forEach(
          row -> page.append("| ").append(String.join(" | ", cells.apply(row))).append(" |\n"));
    }
  }

  private static String code(String text) {
    return "`" + text + "`";
  }

  private static String escape(String text) {
    return text.replace("*", "\\*").replace("|", "\\|");
  }
}
