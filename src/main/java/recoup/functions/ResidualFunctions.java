package recoup.functions;

import static recoup.base.Quantity.ANY;
import static recoup.base.Quantity.COUNT;
import static recoup.base.Quantity.YEAR;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import recoup.base.FitLog;
import recoup.call.Call;
import recoup.kinds.core.FitRequest;
import recoup.kinds.economy.ScenarioTable;
import recoup.kinds.residual.ForecastInputs;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.residual.ValidationTable;
import recoup.kinds.residual.Validator;
import recoup.model.residual.Forecast;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.VehicleAge;
import recoup.model.residual.Vintage;

/** Forecasts residual values. */
public final class ResidualFunctions {
  private static final String CATEGORY = "Recoup residual value";
  private static final String SALES_HELP =
      "A table of sales with sale_date, price, model_year and mileage, and any of make, model,"
          + " msrp, vin and the features. Only the hedonic method does without msrp.";
  private static final String MACRO_HELP =
      "A table of date and economic series in levels, from two years before the first sale.";
  private static final String CATALOGUE_HELP =
      "A table of MSRPs and features by year, make and model, for sales that lack them.";

  private ResidualFunctions() {}

  @ExcelFunction(
      value = "AUTOCYCLE_FIT",
      category = CATEGORY,
      isThreadSafe = true,
      disableInFunctionWizard = true,
      description = "Fits a residual value model to auction sales, and returns its model table.")
  @ExcelArguments({
    @ExcelArgument(value = "sales", description = SALES_HELP),
    @ExcelArgument(value = "[macro]", description = MACRO_HELP),
    @ExcelArgument(
        value = "[options]",
        description =
            "Such as \"method=hedonic; features=ALL\". The method is hedonic, champion, challenger"
                + " or enhanced. If left out it is champion, or hedonic for sales with no MSRP."),
    @ExcelArgument(value = "[catalogue]", description = CATALOGUE_HELP)
  })
  public static Object[][] fit(
      Object @Nullable [][] sales,
      Object @Nullable [][] macro,
      Object @Nullable [][] options,
      Object @Nullable [][] catalogue) {
    return Call.of("AUTOCYCLE_FIT", sales, macro, options, catalogue).fit(ResidualKind.INSTANCE);
  }

  @ExcelFunction(
      value = "AUTOCYCLE_PTM",
      category = CATEGORY,
      isThreadSafe = true,
      description = "A vehicle's forecast wholesale price as a share of its MSRP.")
  @ExcelArguments({
    @ExcelArgument(value = "model", description = ForecastCall.MODEL_HELP),
    @ExcelArgument(value = "vehicle", description = ForecastCall.VEHICLE_HELP),
    @ExcelArgument(value = "[date]", description = ForecastCall.DATE_HELP),
    @ExcelArgument(value = "[scenario]", description = ForecastCall.SCENARIO_HELP),
    @ExcelArgument(value = "[usage]", description = ForecastCall.USAGE_HELP),
    @ExcelArgument(value = "[quality]", description = ForecastCall.QUALITY_HELP)
  })
  public static Object[][] ptm(
      Object @Nullable [][] model,
      Object @Nullable [][] vehicle,
      Object @Nullable [][] date,
      Object @Nullable [][] scenario,
      Object @Nullable [][] usage,
      Object @Nullable [][] quality) {
    return new ForecastCall(
            Call.of("AUTOCYCLE_PTM", model, vehicle, date, scenario, usage, quality))
        .atQuality(Forecast::ptm);
  }

  @ExcelFunction(
      value = "AUTOCYCLE_VALUE",
      category = CATEGORY,
      isThreadSafe = true,
      description = "A vehicle's forecast wholesale price: price-to-MSRP times its MSRP.")
  @ExcelArguments({
    @ExcelArgument(value = "model", description = ForecastCall.MODEL_HELP),
    @ExcelArgument(value = "vehicle", description = ForecastCall.VEHICLE_HELP),
    @ExcelArgument(value = "[date]", description = ForecastCall.DATE_HELP),
    @ExcelArgument(value = "[scenario]", description = ForecastCall.SCENARIO_HELP),
    @ExcelArgument(value = "[usage]", description = ForecastCall.USAGE_HELP),
    @ExcelArgument(value = "[quality]", description = ForecastCall.QUALITY_HELP)
  })
  public static Object[][] value(
      Object @Nullable [][] model,
      Object @Nullable [][] vehicle,
      Object @Nullable [][] date,
      Object @Nullable [][] scenario,
      Object @Nullable [][] usage,
      Object @Nullable [][] quality) {
    return new ForecastCall(
            Call.of("AUTOCYCLE_VALUE", model, vehicle, date, scenario, usage, quality))
        .atQuality(Forecast::value);
  }

  @ExcelFunction(
      value = "AUTOCYCLE_QUANTILE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The price that a sale falls under with a given probability, allowing for the spread"
              + " between cars and for the market's risk.")
  @ExcelArguments({
    @ExcelArgument(value = "model", description = ForecastCall.MODEL_HELP),
    @ExcelArgument(value = "vehicle", description = ForecastCall.VEHICLE_HELP),
    @ExcelArgument(
        value = "probability",
        description =
            "Above 0 and under 1. The pair 0.1 and 0.9 gives a band meant to hold 80% of sales."),
    @ExcelArgument(value = "[date]", description = ForecastCall.DATE_HELP),
    @ExcelArgument(value = "[scenario]", description = ForecastCall.SCENARIO_HELP),
    @ExcelArgument(value = "[usage]", description = ForecastCall.USAGE_HELP),
    @ExcelArgument(
        value = "[market_risk]",
        description =
            "A multiple of the used-car market's past moves. 1 if left out; 0 leaves only the"
                + " spread between cars.")
  })
  public static Object[][] quantile(
      Object @Nullable [][] model,
      Object @Nullable [][] vehicle,
      Object @Nullable [][] probability,
      Object @Nullable [][] date,
      Object @Nullable [][] scenario,
      Object @Nullable [][] usage,
      Object @Nullable [][] marketRisk) {
    return new ForecastCall(
            Call.of(
                "AUTOCYCLE_QUANTILE",
                model,
                vehicle,
                probability,
                date,
                scenario,
                usage,
                marketRisk))
        .each(
            (forecast, item) ->
                forecast.quantile(
                    ForecastInputs.probability(item.get("probability")),
                    ForecastInputs.marketRisk(item.get("market_risk"))));
  }

  @ExcelFunction(
      value = "AUTOCYCLE_EXPLAIN",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "One forecast laid open: each input as used and each term's share, or the steps in money"
              + " from the typical car. Its last note holds any cautions.")
  @ExcelArguments({
    @ExcelArgument(value = "model", description = ForecastCall.MODEL_HELP),
    @ExcelArgument(value = "vehicle", description = ForecastCall.VEHICLE_HELP),
    @ExcelArgument(value = "[date]", description = ForecastCall.DATE_HELP),
    @ExcelArgument(value = "[scenario]", description = ForecastCall.SCENARIO_HELP),
    @ExcelArgument(value = "[usage]", description = ForecastCall.USAGE_HELP),
    @ExcelArgument(value = "[quality]", description = ForecastCall.QUALITY_HELP),
    @ExcelArgument(
        value = "[view]",
        description =
            "\"terms\" (if left out), or \"money\": the typical car, and what each difference from"
                + " it adds or takes away.")
  })
  public static Object[][] explain(
      Object @Nullable [][] model,
      Object @Nullable [][] vehicle,
      Object @Nullable [][] date,
      Object @Nullable [][] scenario,
      Object @Nullable [][] usage,
      Object @Nullable [][] quality,
      Object @Nullable [][] view) {
    return new ForecastCall(
            Call.of("AUTOCYCLE_EXPLAIN", model, vehicle, date, scenario, usage, quality, view))
        .explain();
  }

  @ExcelFunction(
      value = "AUTOCYCLE_VEHICLE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "A vehicle as text, from labels and their values, so that each row can have its own"
              + " formula.")
  @ExcelArguments({
    @ExcelArgument(
        value = "labels",
        description =
            "A row or column of labels, such as make, model and model_year. Others are ignored,"
                + " unless they are columns of the model."),
    @ExcelArgument(
        value = "values",
        description =
            "A value for each label. Several rows under a row of labels give a vehicle each."),
    @ExcelArgument(
        value = "[model]",
        description =
            "The model that will value the vehicle. Give it if it was fitted with the option"
                + " features, or those columns are left out of the text.")
  })
  public static Object[][] vehicle(
      Object @Nullable [][] labels, Object @Nullable [][] values, Object @Nullable [][] model) {
    return VehicleLabels.join(Call.of("AUTOCYCLE_VEHICLE", labels, values, model));
  }

  @ExcelFunction(
      value = "AUTOCYCLE_SCENARIO",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The table that a scenario amounts to. Edit a copy, and give that as a scenario.")
  @ExcelArguments({
    @ExcelArgument(value = "model", description = ForecastCall.MODEL_HELP),
    @ExcelArgument(
        value = "scenario",
        description = "A name such as RECESSION, \"OIL 2027-01\" or \"MARKET -15%\", or a table."),
    @ExcelArgument(
        value = "[months]",
        description =
            "How many months to show, from the scenario's start. If left out, 48, or all of a"
                + " longer table.")
  })
  public static Object[][] scenario(
      Object @Nullable [][] model, Object @Nullable [][] scenario, Object @Nullable [][] months) {
    Call call = Call.of("AUTOCYCLE_SCENARIO", model, scenario, months);
    ResidualModel fitted = call.whole("model").model(ResidualKind.INSTANCE);
    return ScenarioTable.of(fitted, ForecastCall.scenario(call), call.whole("months").single())
        .toArray();
  }

  @ExcelFunction(
      value = "AUTOCYCLE_VALIDATE",
      category = CATEGORY,
      isThreadSafe = true,
      disableInFunctionWizard = true,
      description =
          "Fits the methods up to a cut-off, and gives their errors in sample, on the later sales,"
              + " and by month of horizon.")
  @ExcelArguments({
    @ExcelArgument(value = "sales", description = SALES_HELP),
    @ExcelArgument(
        value = "cutoff",
        description = "The last month to fit on. Later sales are held out."),
    @ExcelArgument(value = "[macro]", description = MACRO_HELP),
    @ExcelArgument(
        value = "[options]",
        description =
            "As for AUTOCYCLE_FIT. With a method, only that one is validated; methods takes a list,"
                + " or ALL. detail=TRUE adds errors in money, and the share of sales within the"
                + " 10-90% band."),
    @ExcelArgument(value = "[catalogue]", description = CATALOGUE_HELP)
  })
  public static Object[][] validate(
      Object @Nullable [][] sales,
      Object @Nullable [][] cutoff,
      Object @Nullable [][] macro,
      Object @Nullable [][] options,
      Object @Nullable [][] catalogue) {
    Call call = Call.of("AUTOCYCLE_VALIDATE", sales, cutoff, macro, options, catalogue);
    FitRequest request = call.request(ResidualKind.INSTANCE);
    YearMonth month = call.whole("cutoff").single().month();
    FitLog log = new FitLog();
    return ValidationTable.of(
            Validator.run(request, month, log), Validator.isDetailed(request), log)
        .toArray();
  }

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
