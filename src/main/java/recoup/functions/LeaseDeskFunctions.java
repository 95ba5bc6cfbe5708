package recoup.functions;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import org.jspecify.annotations.Nullable;
import recoup.call.Call;
import recoup.kinds.Scores;
import recoup.kinds.lease.LeaseScorer;
import recoup.kinds.lease.QuoteTable;
import recoup.kinds.lease.ResidualGuide;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.vehicle.VehicleRange;
import recoup.model.residual.ResidualModel;
import recoup.table.grid.Grid;

/** A lease desk's daily work: a quote, a residual guide, and the risk of a book of leases. */
public final class LeaseDeskFunctions {
  private static final String CATEGORY = "Recoup lease desk";
  private static final String LEASES_HELP =
      "A table with a header row. Each row is a vehicle with its maturity and contract_residual,"
          + " and perhaps its mileage and allowance. ABS-EE's headers are understood.";
  private static final String OPTIONS_HELP =
      "Such as \"as_of=2026-12; sale_cost=400; rate=0.05\". Others are market_risk, turn_in and"
          + " usage, and for the summary by, paths, seed and detail.";

  private LeaseDeskFunctions() {}

  @ExcelFunction(
      value = "LEASE_QUOTE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "An itemised lease quote in whole cents, as item and value: from the gross capitalised"
              + " cost to the monthly payment, the amount due at signing and the total of"
              + " payments.")
  @ExcelArguments({
    @ExcelArgument(
        value = "terms",
        description =
            "Names beside values, or text such as \"price=38000; msrp=40000; residual_share=0.58;"
                + " term=36; money_factor=0.002; down_payment=2000; tax_rate=0.07\". Fees, rebates,"
                + " trade_in and tax_method are optional.")
  })
  public static Object[][] quote(Object @Nullable [][] terms) {
    return QuoteTable.of(Call.of("LEASE_QUOTE", terms).whole("terms").options()).toArray();
  }

  @ExcelFunction(
      value = "AUTOCYCLE_GUIDE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "A residual guide: a row for each vehicle and allowance, and a column for each term, as"
              + " shares of MSRP.")
  @ExcelArguments({
    @ExcelArgument(value = "model", description = ForecastCall.MODEL_HELP),
    @ExcelArgument(value = "vehicles", description = ForecastCall.VEHICLE_HELP),
    @ExcelArgument(
        value = "start",
        description =
            "The date on which the leases start. Each vehicle then has its mileage, or else is"
                + " new."),
    @ExcelArgument(value = "terms", description = "One or more terms, in whole months."),
    @ExcelArgument(value = "allowances", description = "One or more allowances, in miles a year."),
    @ExcelArgument(value = "[scenario]", description = ForecastCall.SCENARIO_HELP)
  })
  public static Object[][] guide(
      Object @Nullable [][] model,
      Object @Nullable [][] vehicles,
      Object @Nullable [][] start,
      Object @Nullable [][] terms,
      Object @Nullable [][] allowances,
      Object @Nullable [][] scenario) {
    Call call = Call.of("AUTOCYCLE_GUIDE", model, vehicles, start, terms, allowances, scenario);
    ResidualModel values = model(call);
    ResidualGuide guide =
        new ResidualGuide(
            values,
            values.outlook().under(ForecastCall.scenario(call)),
            call.whole("start").single(),
            call.whole("terms").list(),
            call.whole("allowances").list());
    return call.table(guide.of(VehicleRange.of(call.whole("vehicles").cells(), values)));
  }

  @ExcelFunction(
      value = "LEASE_BOOK",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "For each lease: the vehicle's forecast value at maturity, the expected loss on its"
              + " return and the probability of return, allowing for its quality and for the"
              + " market.")
  @ExcelArguments({
    @ExcelArgument(value = "model", description = ForecastCall.MODEL_HELP),
    @ExcelArgument(value = "leases", description = LEASES_HELP),
    @ExcelArgument(value = "[options]", description = OPTIONS_HELP),
    @ExcelArgument(value = "[scenario]", description = ForecastCall.SCENARIO_HELP)
  })
  public static Object[][] book(
      Object @Nullable [][] model,
      Object @Nullable [][] leases,
      Object @Nullable [][] options,
      Object @Nullable [][] scenario) {
    Call call = Call.of("LEASE_BOOK", model, leases, options, scenario);
    LeaseScorer scorer = LeaseScorer.ofRows(model(call), call.whole("scenario").cells());
    Grid results =
        Scores.beside(scorer, call.whole("leases").table(), call.whole("options").options());
    scorer.requireAnswered();
    return call.table(results);
  }

  @ExcelFunction(
      value = "LEASE_BOOKLOSS",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "A lease book's contract residual, forecast value and expected loss, with the 95th and"
              + " 99th percentiles of its loss: a row for all leases, then one for each level of"
              + " the option by.")
  @ExcelArguments({
    @ExcelArgument(value = "model", description = ForecastCall.MODEL_HELP),
    @ExcelArgument(value = "leases", description = LEASES_HELP),
    @ExcelArgument(value = "[options]", description = OPTIONS_HELP),
    @ExcelArgument(
        value = "[scenario]",
        description =
            "A scenario, as in LEASE_BOOK. In a range of names, each after the first adds a column"
                + " with its expected loss.")
  })
  public static Object[][] bookLoss(
      Object @Nullable [][] model,
      Object @Nullable [][] leases,
      Object @Nullable [][] options,
      Object @Nullable [][] scenario) {
    Call call = Call.of("LEASE_BOOKLOSS", model, leases, options, scenario);
    LeaseScorer scorer = LeaseScorer.summing(model(call), call.whole("scenario").cells());
    new Scores(scorer, call.whole("leases").table(), call.whole("options").options(), false)
        .scan((number, cells) -> true);
    return call.table(scorer.summary());
  }

  private static ResidualModel model(Call call) {
    return call.whole("model").model(ResidualKind.INSTANCE);
  }
}
