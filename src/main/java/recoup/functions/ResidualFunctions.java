package recoup.functions;

import static recoup.base.Quantity.ANY;
import static recoup.base.Quantity.COUNT;
import static recoup.base.Quantity.YEAR;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import org.jspecify.annotations.Nullable;
import recoup.call.Call;
import recoup.model.residual.VehicleAge;
import recoup.model.residual.Vintage;

/** Forecasts residual values. */
public final class ResidualFunctions {
  private static final String CATEGORY = "Recoup residual value";

  private ResidualFunctions() {}

  @ExcelFunction(
      value = "AUTOCYCLE_AGE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "A vehicle's age in months, at least 1. February of the year before the model year is"
              + " month 1.")
  @ExcelArguments({
    @ExcelArgument(value = "model_year", description = "The four-digit model year."),
    @ExcelArgument(value = "date", description = "An Excel date, or text such as 2016-01.")
  })
  public static Object[][] age(Object @Nullable [][] modelYear, Object @Nullable [][] date) {
    return Call.of("AUTOCYCLE_AGE", modelYear, date)
        .each(
            item ->
                VehicleAge.months(item.get("model_year").integer(YEAR), item.get("date").month()));
  }

  @ExcelFunction(
      value = "AUTOCYCLE_VINTAGE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The effect of a future model year, in logits: mean + phi^years_ahead * (last - mean).")
  @ExcelArguments({
    @ExcelArgument(value = "last", description = "The effect of the last model year seen."),
    @ExcelArgument(value = "mean", description = "The mean of the model years' effects."),
    @ExcelArgument(
        value = "years_ahead",
        description = "Whole model years past the last one seen."),
    @ExcelArgument(
        value = "[phi]",
        description =
            "How much of the gap lasts a year, from -1 to 1. The published 0.49 if left out.")
  })
  public static Object[][] vintage(
      Object @Nullable [][] last,
      Object @Nullable [][] mean,
      Object @Nullable [][] yearsAhead,
      Object @Nullable [][] phi) {
    return Call.of("AUTOCYCLE_VINTAGE", last, mean, yearsAhead, phi)
        .each(
            item ->
                Vintage.term(
                    item.number("last", ANY),
                    item.number("mean", ANY),
                    item.get("years_ahead").integer(COUNT),
                    item.number("phi", ANY, Vintage.PUBLISHED_PHI)));
  }
}
