package recoup.functions;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import org.jspecify.annotations.Nullable;
import recoup.call.Call;
import recoup.kinds.Scores;
import recoup.kinds.allowance.AllowanceScorer;
import recoup.kinds.allowance.CreditModels;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** From a loan tape to an allowance for credit losses. */
public final class AllowanceFunctions {
  private static final String CATEGORY = "Recoup allowance";
  private static final String LOANS_HELP =
      "A table with a header row. Each row has a balance, apr and remaining_term, perhaps a stage"
          + " or days_late, and whatever the models need. ABS-EE's headers are understood.";
  private static final String OPTIONS_HELP =
      "Such as \"pd=0.02; lgd=0.45; cpr=0.15\", each of which may be a column instead. Others are"
          + " standard (CECL or IFRS9), discount, as_of and depreciation; by and detail for the"
          + " summary; loan and scenario for the schedule.";
  private static final String SCENARIOS_HELP =
      "A table of name and weight, and perhaps pd_multiplier, market (the change in vehicle values)"
          + " and months (how long both hold). The weights add up to 1.";
  private static final String PD_HELP = "A model from PD_FIT, which replaces pd and cpr.";
  private static final String LGD_HELP =
      "A model of the kind lgd, twostage or chain, which replaces lgd.";
  private static final String VALUE_HELP =
      "A collateral index or a residual value model, which replaces depreciation.";

  private AllowanceFunctions() {}

  @ExcelFunction(
      value = "ECL_LOANS",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "For each loan: its stage, its expected credit loss over 12 months and over its life, and"
              + " its allowance.")
  @ExcelArguments({
    @ExcelArgument(value = "loans", description = LOANS_HELP),
    @ExcelArgument(value = "[options]", description = OPTIONS_HELP),
    @ExcelArgument(value = "[scenarios]", description = SCENARIOS_HELP),
    @ExcelArgument(value = "[pd_model]", description = PD_HELP),
    @ExcelArgument(value = "[lgd_model]", description = LGD_HELP),
    @ExcelArgument(value = "[value_model]", description = VALUE_HELP)
  })
  public static Object[][] eclLoans(
      Object @Nullable [][] loans,
      Object @Nullable [][] options,
      Object @Nullable [][] scenarios,
      Object @Nullable [][] pdModel,
      Object @Nullable [][] lgdModel,
      Object @Nullable [][] valueModel) {
    Call call = Call.of("ECL_LOANS", loans, options, scenarios, pdModel, lgdModel, valueModel);
    return call.table(Scores.beside(scorer(call, false), tape(call), options(call)));
  }

  @ExcelFunction(
      value = "ECL_SUMMARY",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "A loan tape's balance, allowance and coverage, with each scenario's allowance and what"
              + " was left out: a row for all loans, then one for each level of the option by.")
  @ExcelArguments({
    @ExcelArgument(value = "loans", description = LOANS_HELP),
    @ExcelArgument(value = "[options]", description = OPTIONS_HELP),
    @ExcelArgument(value = "[scenarios]", description = SCENARIOS_HELP),
    @ExcelArgument(value = "[pd_model]", description = PD_HELP),
    @ExcelArgument(value = "[lgd_model]", description = LGD_HELP),
    @ExcelArgument(value = "[value_model]", description = VALUE_HELP)
  })
  public static Object[][] eclSummary(
      Object @Nullable [][] loans,
      Object @Nullable [][] options,
      Object @Nullable [][] scenarios,
      Object @Nullable [][] pdModel,
      Object @Nullable [][] lgdModel,
      Object @Nullable [][] valueModel) {
    Call call = Call.of("ECL_SUMMARY", loans, options, scenarios, pdModel, lgdModel, valueModel);
    AllowanceScorer scorer = scorer(call, true);
    new Scores(scorer, tape(call), options(call), false).scan((number, cells) -> true);
    return call.table(scorer.summary());
  }

  @ExcelFunction(
      value = "ECL_SCHEDULE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "One loan's expected credit loss month by month, to follow by hand: loss is exposure"
              + " times survival, default, lgd and discount.")
  @ExcelArguments({
    @ExcelArgument(value = "loans", description = LOANS_HELP),
    @ExcelArgument(value = "[options]", description = OPTIONS_HELP),
    @ExcelArgument(value = "[scenarios]", description = SCENARIOS_HELP),
    @ExcelArgument(value = "[pd_model]", description = PD_HELP),
    @ExcelArgument(value = "[lgd_model]", description = LGD_HELP),
    @ExcelArgument(value = "[value_model]", description = VALUE_HELP)
  })
  public static Object[][] eclSchedule(
      Object @Nullable [][] loans,
      Object @Nullable [][] options,
      Object @Nullable [][] scenarios,
      Object @Nullable [][] pdModel,
      Object @Nullable [][] lgdModel,
      Object @Nullable [][] valueModel) {
    Call call = Call.of("ECL_SCHEDULE", loans, options, scenarios, pdModel, lgdModel, valueModel);
    return call.table(scorer(call, false).schedule(tape(call), options(call)));
  }

  private static AllowanceScorer scorer(Call call, boolean summing) {
    return new AllowanceScorer(
        CreditModels.of(
            call.whole("pd_model").cells(),
            call.whole("lgd_model").cells(),
            call.whole("value_model").cells()),
        call.whole("scenarios").cells(),
        summing);
  }

  private static Grid tape(Call call) {
    return call.whole("loans").table();
  }

  private static Options options(Call call) {
    return call.whole("options").options();
  }
}
