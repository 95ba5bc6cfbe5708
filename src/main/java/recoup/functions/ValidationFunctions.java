package recoup.functions;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import recoup.base.Quantity;
import recoup.call.Call;
import recoup.model.validation.AmountValidation;
import recoup.model.validation.PdValidation;
import recoup.table.grid.Field;

/** Compares any model's forecasts with what happened. */
public final class ValidationFunctions {
  private static final String CATEGORY = "Recoup validation";

  private ValidationFunctions() {}

  @ExcelFunction(
      value = "PD_VALIDATE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "How well PDs rank and match the defaults that followed, as labels and values: n,"
              + " defaults, auc, gini, ks, brier, mean_pd, jeffreys_p.")
  @ExcelArguments({
    @ExcelArgument(
        value = "defaulted",
        description = "1 or TRUE for each loan that defaulted, and 0 or FALSE for the others."),
    @ExcelArgument(value = "pd", description = "Each loan's PD over the same period, from 0 to 1.")
  })
  public static Object[][] defaults(Object @Nullable [][] defaulted, Object @Nullable [][] pd) {
    PairedColumns pairs =
        new PairedColumns(Call.of("PD_VALIDATE", defaulted, pd), "defaulted", "pd");
    return pairs.labelled(
        PdValidation.NAMES,
        PdValidation.figures(
            pairs.observed(ValidationFunctions::outcome),
            pairs.predicted(cell -> cell.number(Quantity.FRACTION))),
        figure -> "both loans that defaulted and loans that did not");
  }

  @ExcelFunction(
      value = "RECOUP_VALIDATE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The errors of forecast amounts, such as prices, as labels and values: n, r2, me, mae,"
              + " rmse, mape. An error is observed minus predicted.")
  @ExcelArguments({
    @ExcelArgument(value = "observed", description = "The actual amounts."),
    @ExcelArgument(value = "predicted", description = "Their forecasts, in the same order.")
  })
  public static Object[][] amounts(
      Object @Nullable [][] observed, Object @Nullable [][] predicted) {
    PairedColumns pairs =
        new PairedColumns(Call.of("RECOUP_VALIDATE", observed, predicted), "observed", "predicted");
    ToDoubleFunction<Field> amount = cell -> cell.number(Quantity.ANY);
    return pairs.labelled(
        AmountValidation.NAMES,
        AmountValidation.figures(pairs.observed(amount), pairs.predicted(amount)),
        figure -> "observed amounts that " + (figure.equals("mape") ? "are never 0" : "vary"));
  }

  private static double outcome(Field cell) {
    if (cell.isBlank()) {
      throw cell.wrongKind("1 for a default, or 0");
    }
    return cell.flag(false) ? 1 : 0;
  }
}
