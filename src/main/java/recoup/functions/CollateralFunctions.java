package recoup.functions;

import static recoup.base.Quantity.MONTHS;
import static recoup.base.Quantity.POSITIVE;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.call.Argument;
import recoup.call.Call;
import recoup.call.Item;
import recoup.kinds.collateral.CollateralKind;
import recoup.kinds.collateral.CurveCells;
import recoup.model.collateral.ChosenCurve;
import recoup.model.collateral.CollateralIndex;
import recoup.model.collateral.Curve;
import recoup.table.grid.Field;

/** Values collateral from a collateral index. */
public final class CollateralFunctions {
  private static final String CATEGORY = "Recoup collateral index";
  private static final String INDEX_HELP =
      "A model from VE_FIT, its handle, \"DEMO\", or one curve: {a, b, c} or {a, b, c, t_max}.";
  private static final String MAKE_HELP =
      "The make. If left out, the curve of all vehicles serves.";
  private static final String MODEL_HELP =
      "The model. If left out or unknown, the make's curve serves.";

  private CollateralFunctions() {}

  @ExcelFunction(
      value = "VE_FIT",
      category = CATEGORY,
      isThreadSafe = true,
      disableInFunctionWizard = true,
      description =
          "Fits a depreciation curve for each make and model, and returns the model table.")
  @ExcelArguments({
    @ExcelArgument(
        value = "data",
        description =
            "Appraisals or sales with a header row: make, model, value, and age_months or"
                + " model_year with date."),
    @ExcelArgument(
        value = "[options]",
        description =
            "Text such as \"shape=exponential; value=VehBCost\", or a two-column range. A column's"
                + " role, as an option, names its header.")
  })
  public static Object[][] fit(Object @Nullable [][] data, Object @Nullable [][] options) {
    return Call.of("VE_FIT", data, options).fit(CollateralKind.INSTANCE);
  }

  @ExcelFunction(
      value = "VE_INDEXVALUE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "A vehicle's value at an age: its original value carried along the curve, or the curve's"
              + " average if that is unknown.")
  @ExcelArguments({
    @ExcelArgument(value = "index", description = INDEX_HELP),
    @ExcelArgument(value = "age_months", description = "The age now, in months."),
    @ExcelArgument(
        value = "[original_value]",
        description =
            "The value at origination. If left out, the result is the curve's average value."),
    @ExcelArgument(
        value = "[original_age_months]",
        description = "The age at origination, in months. 0 if left out."),
    @ExcelArgument(value = "[make]", description = MAKE_HELP),
    @ExcelArgument(value = "[model]", description = MODEL_HELP)
  })
  public static Object[][] indexValue(
      Object @Nullable [][] index,
      Object @Nullable [][] ageMonths,
      Object @Nullable [][] originalValue,
      Object @Nullable [][] originalAgeMonths,
      Object @Nullable [][] make,
      Object @Nullable [][] model) {
    Call call =
        Call.of("VE_INDEXVALUE", index, ageMonths, originalValue, originalAgeMonths, make, model);
    Function<Item, ChosenCurve> curves = curves(call.whole("index"));
    return call.each(
        item -> {
          Curve curve = curves.apply(item).fitted().curve();
          double age = item.number("age_months", MONTHS);
          double originalAge = item.number("original_age_months", MONTHS, 0);
          return item.get("original_value").isBlank()
              ? curve.value(age)
              : curve.indexed(age, item.number("original_value", POSITIVE), originalAge);
        });
  }

  @ExcelFunction(
      value = "VE_CURVE",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The curve that serves a vehicle, as one row: a, b, c, t_max, rows fitted, which curve"
              + " served, and why. Columns of vehicles give a row each. For c*exp(b*t), a is the"
              + " word exponential.")
  @ExcelArguments({
    @ExcelArgument(value = "index", description = INDEX_HELP),
    @ExcelArgument(value = "[make]", description = MAKE_HELP),
    @ExcelArgument(value = "[model]", description = MODEL_HELP)
  })
  public static Object[][] curve(
      Object @Nullable [][] index, Object @Nullable [][] make, Object @Nullable [][] model) {
    Call call = Call.of("VE_CURVE", index, make, model);
    Function<Item, ChosenCurve> curves = curves(call.whole("index"));
    return call.eachAsRow(
        7,
        item -> {
          ChosenCurve chosen = curves.apply(item);
          ChosenCurve.Fitted fitted = chosen.fitted();
          List<Object> row = new ArrayList<>(CurveCells.of(fitted.curve()));
          Collections.addAll(row, fitted.rows(), fitted.level(), chosen.reason());
          return row;
        });
  }

  private static Function<Item, ChosenCurve> curves(Argument index) {
    if (!index.isCoefficients()) {
      CollateralIndex fitted = index.model(CollateralKind.INSTANCE);
      return item -> fitted.find(item.get("make").text(), item.get("model").text());
    }
    List<Field> given = index.list();
    if (given.size() < 3 || given.size() > 4) {
      throw Failure.value(
          "index has %s cells; give a model, {a, b, c} or {a, b, c, t_max}.", given.size());
    }
    double endless = Double.POSITIVE_INFINITY;
    Curve curve =
        CurveCells.read(
            given.get(0),
            given.get(1),
            given.get(2),
            given.size() == 3 ? endless : given.get(3).number(POSITIVE, endless));
    ChosenCurve chosen =
        new ChosenCurve(
            "", "", 0, new ChosenCurve.Fitted(curve, "given", 0, 0, 0), "the curve was typed in");
    return item -> chosen;
  }
}
