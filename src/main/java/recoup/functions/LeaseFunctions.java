package recoup.functions;

import static recoup.base.Quantity.ANY;
import static recoup.base.Quantity.APR;
import static recoup.base.Quantity.FRACTION;
import static recoup.base.Quantity.MONEY_FACTOR;
import static recoup.base.Quantity.NOT_NEGATIVE;
import static recoup.base.Quantity.POSITIVE;
import static recoup.base.Quantity.TERM;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import org.jspecify.annotations.Nullable;
import recoup.call.Call;
import recoup.call.Item;
import recoup.model.lease.Lease;
import recoup.model.lease.LeasePricer;

/** Prices leases. */
public final class LeaseFunctions {
  private static final String CATEGORY = "Recoup leases";
  private static final String PAYMENT_HELP = "The monthly payment, as a positive amount.";
  private static final String START_HELP = "The vehicle's value at the start.";
  private static final String END_HELP = "The vehicle's value on return.";
  private static final String TERM_HELP = "The term, in whole months.";
  private static final String APR_HELP =
      "The annual rate as a fraction, such as 4.75% or 0.0475. A month earns a twelfth of it.";
  private static final String DEPOSIT_HELP =
      "What the lessee pays at the start and does not get back. 0 if left out.";
  private static final String TARGET_HELP = "The lessor's wanted NPV. 0 if left out.";
  private static final String ADVANCE_HELP =
      "TRUE if payments fall at the start of each month. If left out, they fall at the end.";

  private LeaseFunctions() {}

  @ExcelFunction(
      value = "LEASE_BREAKEVEN",
      category = CATEGORY,
      isThreadSafe = true,
      description = "The monthly payment at which the lessor breaks even, or earns a target NPV.")
  @ExcelArguments({
    @ExcelArgument(value = "start_value", description = START_HELP),
    @ExcelArgument(value = "end_value", description = END_HELP),
    @ExcelArgument(value = "term_months", description = TERM_HELP),
    @ExcelArgument(value = "apr", description = APR_HELP),
    @ExcelArgument(value = "[deposit]", description = DEPOSIT_HELP),
    @ExcelArgument(value = "[target_npv]", description = TARGET_HELP),
    @ExcelArgument(value = "[in_advance]", description = ADVANCE_HELP)
  })
  public static Object[][] breakEven(
      Object @Nullable [][] startValue,
      Object @Nullable [][] endValue,
      Object @Nullable [][] termMonths,
      Object @Nullable [][] apr,
      Object @Nullable [][] deposit,
      Object @Nullable [][] targetNpv,
      Object @Nullable [][] inAdvance) {
    return Call.of(
            "LEASE_BREAKEVEN", startValue, endValue, termMonths, apr, deposit, targetNpv, inAdvance)
        .each(
            item ->
                LeasePricer.payment(
                    lease(item),
                    item.number("deposit", ANY, 0),
                    item.number("apr", APR),
                    item.number("target_npv", ANY, 0)));
  }

  @ExcelFunction(
      value = "LEASE_NPV",
      category = CATEGORY,
      isThreadSafe = true,
      description = "The lessor's net present value of a lease.")
  @ExcelArguments({
    @ExcelArgument(value = "payment", description = PAYMENT_HELP),
    @ExcelArgument(value = "start_value", description = START_HELP),
    @ExcelArgument(value = "end_value", description = END_HELP),
    @ExcelArgument(value = "term_months", description = TERM_HELP),
    @ExcelArgument(value = "apr", description = APR_HELP),
    @ExcelArgument(value = "[deposit]", description = DEPOSIT_HELP),
    @ExcelArgument(value = "[in_advance]", description = ADVANCE_HELP)
  })
  public static Object[][] npv(
      Object @Nullable [][] payment,
      Object @Nullable [][] startValue,
      Object @Nullable [][] endValue,
      Object @Nullable [][] termMonths,
      Object @Nullable [][] apr,
      Object @Nullable [][] deposit,
      Object @Nullable [][] inAdvance) {
    return Call.of("LEASE_NPV", payment, startValue, endValue, termMonths, apr, deposit, inAdvance)
        .each(
            item ->
                LeasePricer.npv(
                    lease(item),
                    item.number("payment", ANY),
                    item.number("deposit", ANY, 0),
                    item.number("apr", APR)));
  }

  @ExcelFunction(
      value = "LEASE_DEPOSIT",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The deposit at which the lessor breaks even, or earns a target NPV. It is negative if"
              + " the payment is more than enough.")
  @ExcelArguments({
    @ExcelArgument(value = "payment", description = PAYMENT_HELP),
    @ExcelArgument(value = "start_value", description = START_HELP),
    @ExcelArgument(value = "end_value", description = END_HELP),
    @ExcelArgument(value = "term_months", description = TERM_HELP),
    @ExcelArgument(value = "apr", description = APR_HELP),
    @ExcelArgument(value = "[target_npv]", description = TARGET_HELP),
    @ExcelArgument(value = "[in_advance]", description = ADVANCE_HELP)
  })
  public static Object[][] deposit(
      Object @Nullable [][] payment,
      Object @Nullable [][] startValue,
      Object @Nullable [][] endValue,
      Object @Nullable [][] termMonths,
      Object @Nullable [][] apr,
      Object @Nullable [][] targetNpv,
      Object @Nullable [][] inAdvance) {
    return Call.of(
            "LEASE_DEPOSIT", payment, startValue, endValue, termMonths, apr, targetNpv, inAdvance)
        .each(
            item ->
                LeasePricer.deposit(
                    lease(item),
                    item.number("payment", ANY),
                    item.number("apr", APR),
                    item.number("target_npv", ANY, 0)));
  }

  @ExcelFunction(
      value = "LEASE_YIELD",
      category = CATEGORY,
      isThreadSafe = true,
      description = "The annual rate at which the lessor's NPV is 0, as a fraction.")
  @ExcelArguments({
    @ExcelArgument(value = "payment", description = PAYMENT_HELP),
    @ExcelArgument(value = "start_value", description = START_HELP),
    @ExcelArgument(value = "end_value", description = END_HELP),
    @ExcelArgument(value = "term_months", description = TERM_HELP),
    @ExcelArgument(value = "[deposit]", description = DEPOSIT_HELP),
    @ExcelArgument(value = "[in_advance]", description = ADVANCE_HELP)
  })
  public static Object[][] leaseYield(
      Object @Nullable [][] payment,
      Object @Nullable [][] startValue,
      Object @Nullable [][] endValue,
      Object @Nullable [][] termMonths,
      Object @Nullable [][] deposit,
      Object @Nullable [][] inAdvance) {
    return Call.of("LEASE_YIELD", payment, startValue, endValue, termMonths, deposit, inAdvance)
        .each(
            item ->
                LeasePricer.yieldOf(
                    lease(item),
                    item.number("payment", NOT_NEGATIVE),
                    item.number("deposit", ANY, 0)));
  }

  @ExcelFunction(
      value = "LEASE_PAYMENT",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The monthly payment that a dealer quotes: depreciation plus rent charge, with tax.")
  @ExcelArguments({
    @ExcelArgument(value = "cap_cost", description = "The capitalised cost, after any reduction."),
    @ExcelArgument(
        value = "residual",
        description = "The contract's residual value, as an amount."),
    @ExcelArgument(value = "term_months", description = TERM_HELP),
    @ExcelArgument(
        value = "money_factor",
        description = "The money factor, such as 0.00245: about the APR in percent over 2400."),
    @ExcelArgument(
        value = "[tax_rate]",
        description = "The tax on each payment, as a fraction. 0 if left out.")
  })
  public static Object[][] payment(
      Object @Nullable [][] capCost,
      Object @Nullable [][] residual,
      Object @Nullable [][] termMonths,
      Object @Nullable [][] moneyFactor,
      Object @Nullable [][] taxRate) {
    return Call.of("LEASE_PAYMENT", capCost, residual, termMonths, moneyFactor, taxRate)
        .each(
            item ->
                LeasePricer.quotedPayment(
                    item.number("cap_cost", POSITIVE),
                    item.number("residual", NOT_NEGATIVE),
                    item.get("term_months").integer(TERM),
                    item.number("money_factor", MONEY_FACTOR),
                    item.number("tax_rate", FRACTION, 0)));
  }

  @ExcelFunction(
      value = "LEASE_RESIDUALRISK",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The lessee's option to return a vehicle that is worth less than its contract residual. A"
              + " row for each lease: the expected loss, then the probability of return.")
  @ExcelArguments({
    @ExcelArgument(value = "model", description = ForecastCall.MODEL_HELP),
    @ExcelArgument(value = "vehicle", description = ForecastCall.VEHICLE_HELP),
    @ExcelArgument(value = "end_date", description = "The date on which the lease ends."),
    @ExcelArgument(
        value = "contract_residual",
        description = "The contract's residual value, as an amount."),
    @ExcelArgument(value = "[scenario]", description = ForecastCall.SCENARIO_HELP),
    @ExcelArgument(value = "[usage]", description = ForecastCall.USAGE_HELP)
  })
  public static Object[][] residualRisk(
      Object @Nullable [][] model,
      Object @Nullable [][] vehicle,
      Object @Nullable [][] endDate,
      Object @Nullable [][] contractResidual,
      Object @Nullable [][] scenario,
      Object @Nullable [][] usage) {
    return new ForecastCall(
            Call.of(
                "LEASE_RESIDUALRISK", model, vehicle, endDate, contractResidual, scenario, usage),
            "end_date")
        .returnOptions();
  }

  private static Lease lease(Item item) {
    return new Lease(
        item.number("start_value", POSITIVE),
        item.number("end_value", NOT_NEGATIVE),
        item.get("term_months").integer(TERM),
        item.get("in_advance").flag(false));
  }
}
