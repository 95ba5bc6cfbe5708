package recoup.functions;

import static recoup.base.Quantity.ANY;
import static recoup.base.Quantity.COUNT;
import static recoup.base.Quantity.FRACTION;
import static recoup.base.Quantity.RATIO;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.call.Argument;
import recoup.call.Call;
import recoup.kinds.twostage.TwoStageKind;
import recoup.model.twostage.SecuredLoss;
import recoup.model.twostage.TwoStageModel;
import recoup.sample.SyntheticLiquidations;
import recoup.table.grid.Field;

/** Estimates the loss given default of secured loans. */
public final class SecuredLgdFunctions {
  private static final String CATEGORY = "Recoup loss given default";
  private static final String LTV_HELP =
      "Exposure over collateral value, as a ratio such as 0.9 or 90%.";
  private static final String MEAN_RR_HELP =
      "The mean of sale proceeds over collateral value, such as 0.8.";
  private static final String SD_RR_HELP = "Its standard deviation, such as 0.1.";

  /** A row of the result, with the copies that are made on its way to the sheet. */
  private static final int BYTES_A_DRAW = 200;

  private SecuredLgdFunctions() {}

  @ExcelFunction(
      value = "LGD_NAIVE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "max(0, 1 - RR/LTV). With a realised recovery rate it is the realised LGD; with a mean"
              + " one it is too low.")
  @ExcelArguments({
    @ExcelArgument(value = "ltv", description = LTV_HELP),
    @ExcelArgument(
        value = "recovery_rate",
        description = "Sale proceeds over collateral value, such as 0.8.")
  })
  public static Object[][] naive(Object @Nullable [][] ltv, Object @Nullable [][] recoveryRate) {
    return Call.of("LGD_NAIVE", ltv, recoveryRate)
        .each(
            item ->
                SecuredLoss.naive(item.number("ltv", RATIO), item.number("recovery_rate", RATIO)));
  }

  @ExcelFunction(
      value = "LGD_TWOSTAGE_FIT",
      category = CATEGORY,
      isThreadSafe = true,
      disableInFunctionWizard = true,
      description =
          "Fits the chance of a loss, and the recovery given one, on LTV. Returns the model table.")
  @ExcelArguments({
    @ExcelArgument(
        value = "data",
        description =
            "Collateral sales with a header row: ltv with rr or lgd; or ead, value and proceeds."),
    @ExcelArgument(
        value = "[options]",
        description =
            "Text such as \"ltv=MTM_LTV; loss_threshold=0.001\", or a two-column range. A column's"
                + " role, as an option, names its header.")
  })
  public static Object[][] fit(Object @Nullable [][] data, Object @Nullable [][] options) {
    return Call.of("LGD_TWOSTAGE_FIT", data, options).fit(TwoStageKind.INSTANCE);
  }

  @ExcelFunction(
      value = "LGD_TWOSTAGE",
      category = CATEGORY,
      isThreadSafe = true,
      description = "The LGD at an LTV under a two-stage model.")
  @ExcelArguments({
    @ExcelArgument(
        value = "model",
        description =
            "A model from LGD_TWOSTAGE_FIT, its handle, \"DEMO\", or {alpha_p, beta_p, alpha_e,"
                + " beta_e}."),
    @ExcelArgument(value = "ltv", description = LTV_HELP)
  })
  public static Object[][] twoStage(Object @Nullable [][] model, Object @Nullable [][] ltv) {
    Call call = Call.of("LGD_TWOSTAGE", model, ltv);
    TwoStageModel fitted = model(call.whole("model"));
    return call.each(item -> fitted.lgd(item.number("ltv", RATIO)));
  }

  @ExcelFunction(
      value = "LGD_NORMAL",
      category = CATEGORY,
      isThreadSafe = true,
      description = "The exact mean LGD when the recovery rate is normally distributed.")
  @ExcelArguments({
    @ExcelArgument(value = "ltv", description = LTV_HELP),
    @ExcelArgument(value = "mean_rr", description = MEAN_RR_HELP),
    @ExcelArgument(value = "sd_rr", description = SD_RR_HELP)
  })
  public static Object[][] normal(
      Object @Nullable [][] ltv, Object @Nullable [][] meanRr, Object @Nullable [][] sdRr) {
    return Call.of("LGD_NORMAL", ltv, meanRr, sdRr)
        .each(
            item ->
                SecuredLoss.normal(
                    item.number("ltv", RATIO),
                    item.number("mean_rr", RATIO),
                    item.number("sd_rr", FRACTION)));
  }

  @ExcelFunction(
      value = "LGD_SIMULATE",
      category = CATEGORY,
      isThreadSafe = true,
      disableInFunctionWizard = true,
      description =
          "A table of ltv and rr: independent normal draws, rescaled to exactly the means and"
              + " standard deviations given.")
  @ExcelArguments({
    @ExcelArgument(value = "n", description = "The number of loans, from 2 to 1,000,000."),
    @ExcelArgument(value = "mean_ltv", description = "The mean LTV, as a ratio such as 0.8."),
    @ExcelArgument(value = "sd_ltv", description = "Its standard deviation, such as 0.1."),
    @ExcelArgument(value = "mean_rr", description = MEAN_RR_HELP),
    @ExcelArgument(value = "sd_rr", description = SD_RR_HELP),
    @ExcelArgument(
        value = "seed",
        description = "A whole number of 0 or more. The same seed gives the same table.")
  })
  public static Object[][] simulate(
      Object @Nullable [][] n,
      Object @Nullable [][] meanLtv,
      Object @Nullable [][] sdLtv,
      Object @Nullable [][] meanRr,
      Object @Nullable [][] sdRr,
      Object @Nullable [][] seed) {
    Call call = Call.of("LGD_SIMULATE", n, meanLtv, sdLtv, meanRr, sdRr, seed);
    return SyntheticLiquidations.draw(
            draws(call.whole("n").single()),
            call.whole("mean_ltv").single().number(RATIO),
            call.whole("sd_ltv").single().number(FRACTION),
            call.whole("mean_rr").single().number(RATIO),
            call.whole("sd_rr").single().number(FRACTION),
            call.whole("seed").single().integer(COUNT))
        .toArray();
  }

  /** Filling a heap that is too small would take long, and starve the other formulas meanwhile. */
  private static int draws(Field n) {
    double draws = n.number(ANY);
    if (draws < 2 || draws > SyntheticLiquidations.MAX_DRAWS || draws != Math.rint(draws)) {
      throw Failure.num(
          "n is %s; give a whole number from 2 to %s.", draws, SyntheticLiquidations.MAX_DRAWS);
    }
    long room = Runtime.getRuntime().maxMemory() / BYTES_A_DRAW;
    if (draws > room) {
      throw Failure.num(
          "n is %s, but Java has the memory for %s; give fewer, or give it more with -Xmx.",
          draws, room);
    }
    return (int) draws;
  }

  private static TwoStageModel model(Argument model) {
    if (!model.isCoefficients()) {
      return model.model(TwoStageKind.INSTANCE);
    }
    double[] given = model.list().stream().mapToDouble(field -> field.number(ANY)).toArray();
    if (given.length != 4) {
      throw Failure.value(
          "model has %s cells; give a model, or {alpha_p, beta_p, alpha_e, beta_e}.", given.length);
    }
    return new TwoStageModel(given[0], given[1], given[2], given[3]);
  }
}
