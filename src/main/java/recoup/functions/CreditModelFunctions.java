package recoup.functions;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.call.Argument;
import recoup.call.Call;
import recoup.kinds.lgd.LgdKind;
import recoup.kinds.pd.PdKind;
import recoup.model.lgd.Downturn;
import recoup.model.validation.PopulationStability;
import recoup.table.grid.Grid;

/** Fits the LGD and default models that take any drivers, and helps to stress and monitor them. */
public final class CreditModelFunctions {
  private static final String CATEGORY = "Recoup credit models";

  private static final int DECILES = 10;

  private CreditModelFunctions() {}

  @ExcelFunction(
      value = "LGD_FIT",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "Fits the LGD to LTV and any other drivers, and returns the model table. RECOUP_SCORE"
              + " applies it to loans.")
  @ExcelArguments({
    @ExcelArgument(
        value = "data",
        description =
            "Defaulted loans with a header row: lgd, or ead and recovered; ltv and any other"
                + " drivers; optionally weight."),
    @ExcelArgument(
        value = "[options]",
        description =
            "Text such as \"drivers=fico, ead, region; method=twostage\", or a two-column range. A"
                + " column's role, as an option, names its header.")
  })
  public static Object[][] fitLgd(Object @Nullable [][] data, Object @Nullable [][] options) {
    return Call.of("LGD_FIT", data, options).fit(LgdKind.INSTANCE);
  }

  @ExcelFunction(
      value = "PD_FIT",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "Fits the monthly chances of default and prepayment, and returns the model table."
              + " RECOUP_SCORE applies it to loans.")
  @ExcelArguments({
    @ExcelArgument(
        value = "loans",
        description =
            "One row for each loan, under a header row: loan_age, months_observed, outcome"
                + " (default, prepaid or open) and the drivers. A monthly panel serves too."),
    @ExcelArgument(
        value = "[options]",
        description =
            "Text such as \"drivers=fico, ltv, pti; terms=linear\", or a two-column range. A"
                + " column's role, as an option, names its header.")
  })
  public static Object[][] fitPd(Object @Nullable [][] loans, Object @Nullable [][] options) {
    return Call.of("PD_FIT", loans, options).fit(PdKind.INSTANCE);
  }

  @ExcelFunction(
      value = "LGD_DOWNTURN",
      category = CATEGORY,
      isThreadSafe = true,
      description = "The LGD that goes with a stressed default rate, by Frye and Jacobs's formula.")
  @ExcelArguments({
    @ExcelArgument(
        value = "stressed_pd",
        description = "The default rate in the downturn, as a fraction."),
    @ExcelArgument(value = "pd", description = "The long-run default rate over a period as long."),
    @ExcelArgument(value = "lgd", description = "The long-run LGD, from 0 to 1."),
    @ExcelArgument(
        value = "correlation",
        description = "The asset correlation: 0 or more, and below 1.")
  })
  public static Object[][] downturn(
      Object @Nullable [][] stressedPd,
      Object @Nullable [][] pd,
      Object @Nullable [][] lgd,
      Object @Nullable [][] correlation) {
    return Call.of("LGD_DOWNTURN", stressedPd, pd, lgd, correlation)
        .each(
            item ->
                Downturn.lgd(
                    item.number("stressed_pd", Quantity.FRACTION),
                    item.number("pd", Quantity.FRACTION),
                    item.number("lgd", Quantity.FRACTION),
                    item.number("correlation", Quantity.FRACTION)));
  }

  @ExcelFunction(
      value = "RECOUP_PSI",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The population stability index: how far a score or a driver has shifted between two sets"
              + " of loans. Under 0.1 is usually read as stable, and over 0.25 as a large shift.")
  @ExcelArguments({
    @ExcelArgument(
        value = "before",
        description = "The earlier values. Blank cells are passed over."),
    @ExcelArgument(
        value = "after",
        description = "The later values, of which there may be more or fewer."),
    @ExcelArgument(
        value = "[bins]",
        description =
            "How many bins of equal count in before, 10 if left out; or a range of two or more"
                + " rising edges, each the top of a bin.")
  })
  public static Object[][] stability(
      Object @Nullable [][] before, Object @Nullable [][] after, Object @Nullable [][] bins) {
    Call call = Call.of("RECOUP_PSI", before, after, bins);
    double[] was = numbers(call.whole("before"));
    double[] now = numbers(call.whole("after"));
    return call.table(
        Grid.single(PopulationStability.index(was, now, edges(call.whole("bins"), was))));
  }

  private static double[] edges(Argument bins, double[] before) {
    if (bins.isBlank()) {
      return PopulationStability.quantiles(before, DECILES);
    }
    return bins.cells().isSingle()
        ? PopulationStability.quantiles(before, bins.single().integer(Quantity.COUNT))
        : numbers(bins);
  }

  private static double[] numbers(Argument range) {
    if (range.isBlank()) {
      throw Failure.value("%s has no numbers; give a row or a column of them.", range.name());
    }
    return range.list().stream()
        .filter(cell -> !cell.isBlank())
        .mapToDouble(cell -> cell.number(Quantity.ANY) + 0.0) // -0 is 0
        .toArray();
  }
}
