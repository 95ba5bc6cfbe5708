package recoup.functions;

import static recoup.base.Quantity.DTI_POINTS;
import static recoup.base.Quantity.FICO;
import static recoup.base.Quantity.FRACTION;
import static recoup.base.Quantity.MONTHS;
import static recoup.base.Quantity.NOT_NEGATIVE;
import static recoup.base.Quantity.POSITIVE;
import static recoup.base.Quantity.RATIO;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import org.jspecify.annotations.Nullable;
import recoup.call.Argument;
import recoup.call.Call;
import recoup.call.Item;
import recoup.model.lgd.ChargeOffModel;
import recoup.model.lgd.PerformingModel;
import recoup.model.lgd.RecoveryTerms;
import recoup.model.lgd.Workout;

/** Estimates the loss given default of performing, defaulted and charged-off loans. */
public final class ChainLgdFunctions {
  private static final String CATEGORY = "Recoup loss given default";
  private static final String DTI_HELP = "Debt to income in points, such as 35.";
  private static final String FICO_HELP = "The credit score, from 250 to 900.";
  private static final String MODEL_HELP = "\"PUBLISHED\", which also serves if it is left out.";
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
        description = "The share of recoveries that collecting costs. 5% if left out."),
    @ExcelArgument(value = "[rate]", description = RATE_HELP),
    @ExcelArgument(
        value = "[max_months]",
        description = "How long after charge-off recoveries go on. 40 if left out.")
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
    requirePublished(call.whole("model"));
    return call.each(
        item ->
            ChargeOffModel.PUBLISHED.lgd(
                item.number("months_since_chargeoff", MONTHS),
                item.number("loan_age", MONTHS, 0),
                item.number("dti", DTI_POINTS),
                item.number("fico", FICO),
                terms(item, RecoveryTerms.PUBLISHED)));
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
    @ExcelArgument(
        value = "[ltv]",
        description =
            "Balance over collateral value, as a ratio. The published model does not use it.")
  })
  public static Object[][] performing(
      Object @Nullable [][] loanAge,
      Object @Nullable [][] dti,
      Object @Nullable [][] fico,
      Object @Nullable [][] model,
      Object @Nullable [][] ltv) {
    Call call = Call.of("LGD_PERFORMING", loanAge, dti, fico, model, ltv);
    requirePublished(call.whole("model"));
    return call.each(
        item -> {
          item.get("ltv").optionalNumber(RATIO); // unused here, but a slip in it is still reported
          return PerformingModel.PUBLISHED.lgd(
              item.number("loan_age", MONTHS),
              item.number("dti", DTI_POINTS),
              item.number("fico", FICO));
        });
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
                item.number("rate", FRACTION, RecoveryTerms.PUBLISHED.rate())));
  }

  private static RecoveryTerms terms(Item item, RecoveryTerms byDefault) {
    return new RecoveryTerms(
        item.number("cost", FRACTION, byDefault.cost()),
        item.number("rate", FRACTION, byDefault.rate()),
        item.number("max_months", POSITIVE, byDefault.maxMonths()));
  }

  private static void requirePublished(Argument model) {
    if (!model.isBlank()) {
      model.single().choice("PUBLISHED");
    }
  }
}
