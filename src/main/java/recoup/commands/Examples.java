package recoup.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import recoup.base.Quantity;
import recoup.table.Cells;
import recoup.table.ModelTable;
import recoup.table.Section;

/** Formulas that show a new model at work. */
final class Examples {
  private static final String MONEY = "#,##0";
  private static final String PERCENT = "0.0%";

  /** A formula, what its result is, and that result's number format. */
  record Example(String label, String formula, String format) {}

  private Examples() {}

  /** The examples for a model that formulas know by that name. */
  static List<Example> of(ModelTable model, String name) {
    return switch (model.kind()) {
      case "ve" -> index(model, name);
      case "twostage" ->
          List.of(
              new Example("LGD at an LTV of 80%", call("LGD_TWOSTAGE", name, 0.8), PERCENT),
              new Example("LGD at an LTV of 120%", call("LGD_TWOSTAGE", name, 1.2), PERCENT));
      default -> List.of();
    };
  }

  private static List<Example> index(ModelTable model, String name) {
    Section.Entry commonest =
        model.section("curves").entries().stream()
            .max(
                Comparator.comparing((Section.Entry entry) -> !entry.get("model").isBlank())
                    .thenComparingDouble(entry -> entry.get("own_rows").number(Quantity.ANY)))
            .orElseThrow();
    String make = commonest.get("make").text();
    String vehicle = commonest.get("model").text();
    long young = Math.round(commonest.get("youngest").number(Quantity.ANY));
    long middle = Math.round((young + commonest.get("oldest").number(Quantity.ANY)) / 2);
    List<Example> examples = new ArrayList<>();
    examples.add(
        new Example(
            "average vehicle at " + middle + " months",
            call("VE_INDEXVALUE", name, middle),
            MONEY));
    if (!make.isEmpty()) {
      examples.add(
          new Example(
              make + " " + vehicle + " at " + middle + " months",
              call("VE_INDEXVALUE", name, middle, "", "", quoted(make), quoted(vehicle)),
              MONEY));
      examples.add(
          new Example(
              "the same, if worth 20,000 at " + young + " months",
              call("VE_INDEXVALUE", name, middle, 20_000, young, quoted(make), quoted(vehicle)),
              MONEY));
    }
    return examples;
  }

  private static String call(String function, Object... arguments) {
    return Arrays.stream(arguments)
        .map(Cells::text)
        .collect(Collectors.joining(",", "=" + function + "(", ")"));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
