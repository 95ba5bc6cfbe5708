package recoup.commands;

import com.google.common.base.CharMatcher;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.base.Quantity;
import recoup.table.cell.Cells;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Formulas that show a new model at work. */
final class Examples {
  private static final String MONEY = "#,##0";
  private static final String PERCENT = "0.0%";

  /** An ordinary borrower. */
  private static final int DTI = 35;

  private static final int FICO = 700;
  private static final double LTV = 0.8;
  private static final int MILES_A_YEAR = 12_000;

  /** A formula, what its result is, and that result's number format. */
  record Example(String label, String formula, String format) {}

  private Examples() {}

  /** The examples for a model that formulas know by that name. */
  static List<Example> of(ModelTable model, String name) {
    return switch (model.kind()) {
      case "ve" -> index(model, name);
      case "twostage" ->
          List.of(
              new Example("LGD at an LTV of 80%", call("LGD_TWOSTAGE", name, LTV), PERCENT),
              new Example("LGD at an LTV of 120%", call("LGD_TWOSTAGE", name, 1.2), PERCENT));
      case "autocycle" -> residual(model, name);
      case "chargeoff" -> List.of(chargedOff(model, name, 0), chargedOff(model, name, 12));
      case "chain" -> chain(model, name);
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

  /** The commonest vehicle in the catalogue, a year after the last sale. */
  private static List<Example> residual(ModelTable model, String name) {
    Section.Entry commonest =
        model.section("catalogue").entries().stream()
            .max(Comparator.comparingDouble(entry -> entry.get("sales").number(Quantity.ANY)))
            .orElseThrow();
    int year = commonest.get("model_year").integer(Quantity.YEAR);
    YearMonth date = model.section("summary").item("last_sale").month().plusYears(1);
    String vehicle =
        Stream.of("make", "model", "model_year")
            .filter(key -> !commonest.get(key).isBlank())
            .map(key -> key + "=" + commonest.get(key).text())
            .collect(
                Collectors.joining(
                    "; ", "", "; mileage=" + MILES_A_YEAR * Math.max(1, date.getYear() - year)));
    String label =
        year
            + " "
            + commonest.get("make").text()
            + " "
            + commonest.get("model").text()
            + " in "
            + date;
    return List.of(
        new Example(
            label, call("AUTOCYCLE_VALUE", name, quoted(vehicle), quoted(date.toString())), MONEY),
        new Example(
            "the same, as a share of MSRP",
            call("AUTOCYCLE_PTM", name, quoted(vehicle), quoted(date.toString())),
            PERCENT));
  }

  private static List<Example> chain(ModelTable model, String name) {
    Object ltv = model.section("summary").item("uses_ltv").flag(false) ? (Object) LTV : "";
    return List.of(
        new Example(
            "LGD while performing, 24 months old",
            call("LGD_PERFORMING", 24, dti(model), FICO, name, ltv),
            PERCENT),
        new Example(
            "LGD 3 months after default",
            call("LGD_DEFAULTED", name, 3, 24, dti(model), FICO, ltv),
            PERCENT));
  }

  /** In the unit of the model's own data. */
  private static double dti(ModelTable model) {
    return model.section("summary").item("dti_unit").text().equals("points") ? DTI : DTI / 100.0;
  }

  private static Example chargedOff(ModelTable model, String name, int months) {
    return new Example(
        "LGD " + months + " months after charge-off",
        call("LGD_CHARGEOFF", months, dti(model), FICO, 24, name),
        PERCENT);
  }

  private static String call(String function, Object... arguments) {
    String list = Arrays.stream(arguments).map(Cells::text).collect(Collectors.joining(","));
    return "=" + function + "(" + CharMatcher.is(',').trimTrailingFrom(list) + ")";
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
