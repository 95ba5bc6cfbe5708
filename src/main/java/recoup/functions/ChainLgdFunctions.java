package recoup.functions;

import static recoup.base.Quantity.FRACTION;
import static recoup.base.Quantity.MONTHS;
import static recoup.base.Quantity.NOT_NEGATIVE;
import static recoup.base.Quantity.POSITIVE;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import org.jspecify.annotations.Nullable;
import recoup.call.Call;
import recoup.kinds.chain.ChainKind;
import recoup.kinds.chain.ChainOptions;
import recoup.kinds.chain.ChargeOffKind;
import recoup.kinds.chain.LoanCells;
import recoup.kinds.chain.RedefaultRates;
import recoup.model.chain.ChainModel;
import recoup.model.chain.Stage;
import recoup.model.chain.Workout;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.table.grid.Grid;

/** Estimates the loss given default of performing, defaulted and charged-off loans. */
public final class ChainLgdFunctions {
  private static final String CATEGORY = "Recoup loss given default";
  private static final String DTI_HELP = "Debt to income in points, such as 35.";
  private static final String FICO_HELP = "The credit score, from 250 to 900.";
  private static final String MODEL_HELP =
      "A fitted model, its handle, \"DEMO\", or \"PUBLISHED\", which also serves if it is left"
          + " out.";
  private static final String LTV_HELP =
      "Balance over collateral value, as a ratio. Only a model of secured loans uses it.";
  private static final String PANEL_HELP =
      "A header row, and one row for each account and month: account, date, loan_age, fico, dti,"
          + " balance, and days_late or months_late. Or a Fannie Mae or Freddie Mac file.";
  private static final String OPTIONS_HELP =
      "Text such as \"probation=3; ceiling=TRUE\", or a two-column range. A column's role, as an"
          + " option, names its header.";
  private static final String ORIGINATION_HELP =
      "The acquisition or origination file, where an agency publishes a panel as two files.";
  private static final String RATE_HELP =
      "The annual discount rate, continuously compounded. 9% if left out.";

  private ChainLgdFunctions() {}

  @ExcelFunction(
      value = "LGD_CHARGEOFF",
      category = CATEGORY,
      isThreadSafe = true,
      description = "Model III: the LGD of a charged-off loan, as a share of today's balance.")
  @ExcelArguments({
    @ExcelArgument(value = "months_since_chargeoff", description = "Months since the charge-off."),
    @ExcelArgument(value = "dti", description = DTI_HELP),
    @ExcelArgument(value = "fico", description = FICO_HELP),
    @ExcelArgument(
        value = "[loan_age]",
        description =
            "The loan's age at charge-off, in months. The published model does not use it."),
    @ExcelArgument(value = "[model]", description = MODEL_HELP),
    @ExcelArgument(
        value = "[cost]",
        description =
            "The share of recoveries that collecting costs. If left out, the model's: 5% as"
                + " published."),
    @ExcelArgument(
        value = "[rate]",
        description =
            "The annual discount rate, continuously compounded. If left out, the model's: 9% as"
                + " published."),
    @ExcelArgument(
        value = "[max_months]",
        description =
            "How long after charge-off recoveries go on. If left out, the model's: 40 as"
                + " published.")
  })
  public static Object[][] chargeOff(
      Object @Nullable [][] monthsSinceChargeoff,
      Object @Nullable [][] dti,
      Object @Nullable [][] fico,
      Object @Nullable [][] loanAge,
      Object @Nullable [][] model,
      Object @Nullable [][] cost,
      Object @Nullable [][] rate,
      Object @Nullable [][] maxMonths) {
    Call call =
        Call.of(
            "LGD_CHARGEOFF",
            monthsSinceChargeoff,
            dti,
            fico,
            loanAge,
            model,
            cost,
            rate,
            maxMonths);
    ChainModel chain = ChainArguments.modelOrPublished(call);
    return call.each(item -> ChainArguments.chargedOff(chain, item));
  }

  @ExcelFunction(
      value = "LGD_PERFORMING",
      category = CATEGORY,
      isThreadSafe = true,
      description = "Model I: the LGD of a performing loan.")
  @ExcelArguments({
    @ExcelArgument(value = "loan_age", description = "The loan's age, in months."),
    @ExcelArgument(value = "dti", description = DTI_HELP),
    @ExcelArgument(value = "fico", description = FICO_HELP),
    @ExcelArgument(value = "[model]", description = MODEL_HELP),
    @ExcelArgument(value = "[ltv]", description = LTV_HELP)
  })
  public static Object[][] performing(
      Object @Nullable [][] loanAge,
      Object @Nullable [][] dti,
      Object @Nullable [][] fico,
      Object @Nullable [][] model,
      Object @Nullable [][] ltv) {
    Call call = Call.of("LGD_PERFORMING", loanAge, dti, fico, model, ltv);
    ChainModel chain = ChainArguments.modelOrPublished(call);
    return call.each(item -> ChainArguments.lgd(chain, Stage.PERFORMING, 0, item));
  }

  @ExcelFunction(
      value = "LGD_DEFAULTED",
      category = CATEGORY,
      isThreadSafe = true,
      description = "Model II: the LGD of a loan in default, from a fitted tree.")
  @ExcelArguments({
    @ExcelArgument(
        value = "model",
        description =
            "A model from LGD_CHAIN_FIT, its handle, or \"DEMO\". No tree was published."),
    @ExcelArgument(
        value = "months_since_default",
        description = "Months since the loan became 90 days late."),
    @ExcelArgument(value = "loan_age", description = "The loan's age today, in months."),
    @ExcelArgument(value = "dti", description = DTI_HELP),
    @ExcelArgument(value = "fico", description = FICO_HELP),
    @ExcelArgument(value = "[ltv]", description = LTV_HELP)
  })
  public static Object[][] defaulted(
      Object @Nullable [][] model,
      Object @Nullable [][] monthsSinceDefault,
      Object @Nullable [][] loanAge,
      Object @Nullable [][] dti,
      Object @Nullable [][] fico,
      Object @Nullable [][] ltv) {
    Call call = Call.of("LGD_DEFAULTED", model, monthsSinceDefault, loanAge, dti, fico, ltv);
    ChainModel chain = ChainArguments.model(call);
    return call.each(
        item ->
            ChainArguments.lgd(
                chain, Stage.DEFAULT, item.number("months_since_default", MONTHS), item));
  }

  @ExcelFunction(
      value = "LGD_LOAN",
      category = CATEGORY,
      isThreadSafe = true,
      description = "The LGD of a loan in any state, from whichever of the three models fits it.")
  @ExcelArguments({
    @ExcelArgument(
        value = "model",
        description =
            "A model from LGD_CHAIN_FIT, its handle, \"DEMO\", or \"PUBLISHED\", which has no Model"
                + " II."),
    @ExcelArgument(
        value = "state",
        description = "Performing, default or charged off. A loan on probation is in default."),
    @ExcelArgument(
        value = "months_in_state",
        description = "Months since the default or the charge-off. A performing loan needs none."),
    @ExcelArgument(value = "loan_age", description = "The loan's age today, in months."),
    @ExcelArgument(value = "dti", description = DTI_HELP),
    @ExcelArgument(value = "fico", description = FICO_HELP),
    @ExcelArgument(value = "[ltv]", description = LTV_HELP)
  })
  public static Object[][] loan(
      Object @Nullable [][] model,
      Object @Nullable [][] state,
      Object @Nullable [][] monthsInState,
      Object @Nullable [][] loanAge,
      Object @Nullable [][] dti,
      Object @Nullable [][] fico,
      Object @Nullable [][] ltv) {
    Call call = Call.of("LGD_LOAN", model, state, monthsInState, loanAge, dti, fico, ltv);
    ChainModel chain = ChainArguments.model(call);
    return call.each(
        item -> {
          Stage stage = LoanCells.stage(item.get("state"));
          double months = ChainArguments.cells(item).monthsIn(stage, item.get("months_in_state"));
          return ChainArguments.lgd(chain, stage, months, item);
        });
  }

  @ExcelFunction(
      value = "LGD_CHARGEOFF_FIT",
      category = CATEGORY,
      isThreadSafe = true,
      disableInFunctionWizard = true,
      description =
          "Fits Model III on charged-off accounts, finished or not. Returns the model table.")
  @ExcelArguments({
    @ExcelArgument(
        value = "data",
        description =
            "A header row, and dti, fico, months_observed and lgd (as observed so far); if you have"
                + " them, loan_age at charge-off, months_since_chargeoff and account."),
    @ExcelArgument(
        value = "[options]",
        description =
            "Text such as \"ceiling=TRUE; max_months=36\", or a two-column range. A column's role,"
                + " as an option, names its header.")
  })
  public static Object[][] chargeOffFit(Object @Nullable [][] data, Object @Nullable [][] options) {
    Call call = Call.of("LGD_CHARGEOFF_FIT", data, options);
    return call.fit(ChargeOffKind.INSTANCE);
  }

  @ExcelFunction(
      value = "LGD_CHAIN_FIT",
      category = CATEGORY,
      isThreadSafe = true,
      disableInFunctionWizard = true,
      description =
          "Fits the three LGD models on monthly loan records. Returns the model table, with the"
              + " three period studies and the validation.")
  @ExcelArguments({
    @ExcelArgument(value = "panel", description = PANEL_HELP),
    @ExcelArgument(value = "[options]", description = OPTIONS_HELP),
    @ExcelArgument(value = "[origination]", description = ORIGINATION_HELP)
  })
  public static Object[][] chainFit(
      Object @Nullable [][] panel,
      Object @Nullable [][] options,
      Object @Nullable [][] origination) {
    Call call = Call.of("LGD_CHAIN_FIT", panel, options, origination);
    return call.fit(ChainKind.INSTANCE);
  }

  @ExcelFunction(
      value = "LGD_STATES",
      category = CATEGORY,
      isThreadSafe = true,
      disableInFunctionWizard = true,
      description =
          "The working behind LGD_CHAIN_FIT: each account-month's state, its part of the sample,"
              + " and its target and fitted LGD.")
  @ExcelArguments({
    @ExcelArgument(value = "panel", description = PANEL_HELP),
    @ExcelArgument(value = "[options]", description = OPTIONS_HELP),
    @ExcelArgument(value = "[origination]", description = ORIGINATION_HELP)
  })
  public static Object[][] states(
      Object @Nullable [][] panel,
      Object @Nullable [][] options,
      Object @Nullable [][] origination) {
    Call call = Call.of("LGD_STATES", panel, options, origination);
    return ChainKind.INSTANCE.states(call.request(ChainKind.INSTANCE)).toArray();
  }

  @ExcelFunction(
      value = "LGD_PROBATION",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The shortest probation period after which cured loans default less often than delinquent"
              + " ones in every year, or 12 if there is none.")
  @ExcelArguments({
    @ExcelArgument(
        value = "rates",
        description =
            "Default rates by year, with labels: one row or column for Delinquent, and one each for"
                + " 3, 6, 9 and 12 months. A model's probation_study will do.")
  })
  public static Object[][] probation(Object @Nullable [][] rates) {
    Call call = Call.of("LGD_PROBATION", rates);
    return Grid.single(RedefaultRates.probation(call.whole("rates").table())).toArray();
  }

  @ExcelFunction(
      value = "LGD_VALIDATE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "Compares predicted LGDs with observed ones: Spearman's rho, the errors, the ECB's"
              + " back-test and its generalised AUC.")
  @ExcelArguments({
    @ExcelArgument(
        value = "observed",
        description = "One row or column of realised LGDs, as fractions."),
    @ExcelArgument(
        value = "predicted",
        description = "The predictions for the same loans, in the same order.")
  })
  public static Object[][] validate(
      Object @Nullable [][] observed, Object @Nullable [][] predicted) {
    Call call = Call.of("LGD_VALIDATE", observed, predicted);
    return ChainArguments.validation(call);
  }

  @ExcelFunction(
      value = "LGD_WORKOUT",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "One loan's realised loss, the target of Model I or II. It is negative if the balance has"
              + " risen enough.")
  @ExcelArguments({
    @ExcelArgument(value = "balance", description = "The balance when observed."),
    @ExcelArgument(
        value = "end_month",
        description =
            "Months from then to the end: a cure, a closure, a charge-off or, for Model I, the"
                + " default."),
    @ExcelArgument(value = "end_balance", description = "The balance at the end."),
    @ExcelArgument(
        value = "end_lgd",
        description = "The LGD of that balance: 0 for a cure or a closure."),
    @ExcelArgument(
        value = "[collections]",
        description =
            "One row or column: the collections of months 1, 2 and so on. A blank month has none."),
    @ExcelArgument(value = "[rate]", description = RATE_HELP)
  })
  public static Object[][] workout(
      Object @Nullable [][] balance,
      Object @Nullable [][] endMonth,
      Object @Nullable [][] endBalance,
      Object @Nullable [][] endLgd,
      Object @Nullable [][] collections,
      Object @Nullable [][] rate) {
    Call call = Call.of("LGD_WORKOUT", balance, endMonth, endBalance, endLgd, collections, rate);
    double[] collected =
        call.whole("collections").list().stream()
            .mapToDouble(month -> month.number(NOT_NEGATIVE, 0))
            .toArray();
    return call.each(
        item ->
            Workout.target(
                item.number("balance", POSITIVE),
                item.number("end_month", MONTHS),
                item.number("end_balance", NOT_NEGATIVE),
                item.number("end_lgd", FRACTION),
                collected,
                ChainOptions.rate(item.get("rate"), RecoveryTerms.PUBLISHED.rate())));
  }
}
