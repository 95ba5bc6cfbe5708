package recoup.functions;

import static recoup.base.Quantity.ANY;
import static recoup.base.Quantity.FICO;

import com.exceljava.jinx.ExcelArgument;
import com.exceljava.jinx.ExcelArguments;
import com.exceljava.jinx.ExcelFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.call.Argument;
import recoup.call.Call;
import recoup.kinds.columns.LtvUnit;
import recoup.kinds.riskindex.MetricRows;
import recoup.kinds.riskindex.RiskIndexKind;
import recoup.kinds.riskindex.SpecReader;
import recoup.model.riskindex.FittedIndex;
import recoup.model.riskindex.RiskIndex;
import recoup.model.riskindex.SCurve;
import recoup.table.grid.Field;
import recoup.table.model.ModelTable;

/** Scores risk from 0 (safest) to 1 (riskiest). */
public final class RiskIndexFunctions {
  private static final String CATEGORY = "Recoup risk index";
  private static final String SPEC_HELP =
      "A table with one row per metric: metric, safest, riskiest, xu, yu, xv, yv and optionally"
          + " weight. raw_u and raw_v may stand for xu and xv. Or a model from RISKINDEX_FIT.";
  private static final String METRICS_HELP =
      "One row per loan, in the spec's units. Columns are matched by header if there is one, and"
          + " otherwise taken in the spec's order.";

  private RiskIndexFunctions() {}

  @ExcelFunction(
      value = "RISKINDEX",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "Risk from 0 (safest) to 1 (riskiest), from LTV and FICO under the author's hypothetical"
              + " settings.")
  @ExcelArguments({
    @ExcelArgument(
        value = "ltv",
        description =
            "Loan to value. Both 48 and 48% work: the unit is judged once for the whole argument,"
                + " by its median."),
    @ExcelArgument(value = "fico", description = "The credit score, from 250 to 900."),
    @ExcelArgument(
        value = "[ltv_unit]",
        description =
            "\"RATIO\" or \"POINTS\". If left out, a median up to 2 is a ratio, one over 5 is"
                + " points, and one between is an error.")
  })
  public static Object[][] riskIndex(
      Object @Nullable [][] ltv, Object @Nullable [][] fico, Object @Nullable [][] ltvUnit) {
    Call call = Call.of("RISKINDEX", ltv, fico, ltvUnit);
    Field named = call.whole("ltv_unit").single();
    ToDoubleFunction<Field> ratio =
        named.isBlank()
            ? inferredUnit(call.argument("ltv"))::readInferred
            : LtvUnit.named(named)::read;
    return call.each(
        item ->
            RiskIndex.DEFAULT.score(
                100 * ratio.applyAsDouble(item.get("ltv")), item.number("fico", FICO)));
  }

  @ExcelFunction(
      value = "RISKINDEX_CUSTOM",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "Risk from 0 (safest) to 1 (riskiest) under your own spec: one index for each row of"
              + " metrics.")
  @ExcelArguments({
    @ExcelArgument(value = "spec", description = SPEC_HELP),
    @ExcelArgument(value = "metrics", description = METRICS_HELP)
  })
  public static Object[][] custom(Object @Nullable [][] spec, Object @Nullable [][] metrics) {
    return scoreRows(Call.of("RISKINDEX_CUSTOM", spec, metrics), false);
  }

  @ExcelFunction(
      value = "RISKINDEX_STEPS",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "The working of RISKINDEX_CUSTOM under a header row: each metric's scaled value, each"
              + " S-curve value, the distance and the index.")
  @ExcelArguments({
    @ExcelArgument(value = "spec", description = SPEC_HELP),
    @ExcelArgument(value = "metrics", description = METRICS_HELP)
  })
  public static Object[][] steps(Object @Nullable [][] spec, Object @Nullable [][] metrics) {
    return scoreRows(Call.of("RISKINDEX_STEPS", spec, metrics), true);
  }

  @ExcelFunction(
      value = "RISKINDEX_SCURVE",
      category = CATEGORY,
      isThreadSafe = true,
      description = "The S-curve logistic(a + b*x) through two points, as one row: a, b.")
  @ExcelArguments({
    @ExcelArgument(
        value = "xu",
        description = "The first point's place, from 0 (safest) to 1 (riskiest)."),
    @ExcelArgument(value = "yu", description = "The curve's height there, above 0 and below 1."),
    @ExcelArgument(value = "xv", description = "The second point's place."),
    @ExcelArgument(value = "yv", description = "The curve's height there.")
  })
  public static Object[][] curve(
      Object @Nullable [][] xu,
      Object @Nullable [][] yu,
      Object @Nullable [][] xv,
      Object @Nullable [][] yv) {
    return Call.of("RISKINDEX_SCURVE", xu, yu, xv, yv)
        .eachAsRow(
            2,
            item -> {
              SCurve curve =
                  SCurve.through(
                      item.number("xu", ANY),
                      item.number("yu", ANY),
                      item.number("xv", ANY),
                      item.number("yv", ANY));
              return List.of(curve.a(), curve.b());
            });
  }

  private static LtvUnit inferredUnit(Argument ltv) {
    double median = LtvUnit.median(ltv.numbers());
    if (median > LtvUnit.HIGHEST_RATIO_MEDIAN && median <= LtvUnit.LOWEST_POINTS_MEDIAN) {
      throw Failure.num(
          "The median of ltv is %s, which could be a ratio or points; set ltv_unit to \"RATIO\" or"
              + " \"POINTS\".",
          median);
    }
    return median > LtvUnit.LOWEST_POINTS_MEDIAN ? LtvUnit.POINTS : LtvUnit.RATIO;
  }

  @ExcelFunction(
      value = "RISKINDEX_FIT",
      category = CATEGORY,
      isThreadSafe = true,
      description =
          "Fits each metric's S-curve and weight to defaults, and returns the model table. It"
              + " serves as the spec of RISKINDEX_CUSTOM, and RECOUP_SCORE adds the PD.")
  @ExcelArguments({
    @ExcelArgument(
        value = "data",
        description =
            "One row for each loan, under a header row: the metrics, and an outcome that is 1 or 0,"
                + " or default, prepaid or open."),
    @ExcelArgument(
        value = "[options]",
        description =
            "Text such as \"metrics=ltv, fico, pti; outcome=bad\", or a two-column range.")
  })
  public static Object[][] fit(Object @Nullable [][] data, Object @Nullable [][] options) {
    return Call.of("RISKINDEX_FIT", data, options).fit(RiskIndexKind.INSTANCE);
  }

  private static Object[][] scoreRows(Call call, boolean withSteps) {
    Argument spec = call.whole("spec");
    boolean isModel =
        (spec.cells().isSingle() && spec.cells().get(0, 0) instanceof String && !spec.isBlank())
            || ModelTable.startsIn(spec.cells());
    Optional<FittedIndex> fitted =
        isModel ? Optional.of(spec.model(RiskIndexKind.INSTANCE)) : Optional.empty();
    RiskIndex index = fitted.map(FittedIndex::index).orElseGet(() -> SpecReader.read(spec.table()));
    MetricRows loans = new MetricRows(index, call.whole("metrics").cells());
    fitted.ifPresent(model -> loans.requireUnits(model.drivers()));
    List<List<String>> header = withSteps ? List.of(stepNames(index)) : List.of();
    return call.eachRow(
        header.size() + loans.size(),
        withSteps ? header.get(0).size() : 1,
        row -> {
          int loan = row - header.size();
          if (loan < 0) {
            return header.get(0);
          }
          if (loans.isSpare(loan)) {
            return List.of();
          }
          return withSteps
              ? index.steps(loans.values(loan))
              : List.of(index.score(loans.values(loan)));
        });
  }

  private static List<String> stepNames(RiskIndex index) {
    List<String> names = new ArrayList<>();
    index.metrics().forEach(metric -> names.add("y " + metric.name()));
    index.metrics().forEach(metric -> names.add("s " + metric.name()));
    names.addAll(List.of("distance", "index"));
    return names;
  }
}
