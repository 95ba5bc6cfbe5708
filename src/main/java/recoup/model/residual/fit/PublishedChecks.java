package recoup.model.residual.fit;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import recoup.base.FitChecks;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.economy.Shock;
import recoup.model.residual.PublishedModel;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Point;
import recoup.model.residual.equation.Term;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.stats.Logit;
import recoup.stats.Regression;

/** Asks a fitted model the obvious questions about its own sales, and warns of each bad answer. */
final class PublishedChecks {
  /** About this many sales, evenly spaced, are valued again. */
  private static final int SALES_CHECKED = 5000;

  private static final double SMALL_FRACTION = 0.25;
  private static final double MOST_UNDERVALUED = 0.01;

  /** In logits: about a factor of two in the price of an older vehicle. */
  private static final double LARGE_EFFECT = 1;

  private static final String ADVICE = "try method=hedonic";

  private final PublishedModel model;
  private final PreparedSales prepared;
  private final FitLog log;

  /**
   * Each combination of levels in the catalogue, or else each segment with the commonest others.
   */
  private final Set<ImmutableIntArray> vehicles = new LinkedHashSet<>();

  PublishedChecks(PublishedModel model, PreparedSales prepared, FitLog log) {
    this.model = model;
    this.prepared = prepared;
    this.log = log;
    model.catalogue().entries().forEach(entry -> vehicles.add(entry.levels()));
    for (int segment = 0; segment < Math.max(1, model.segments().size()); segment++) {
      int[] levels = new int[Feature.ALL.size()];
      levels[Feature.SEGMENT.index()] = segment;
      vehicles.add(ImmutableIntArray.copyOf(levels));
    }
  }

  /** Checks the model, whose equation of the typical price came from {@code fit}. */
  void run(Regression fit, long sales) {
    FitChecks.rowsForTerms(log, "The equation", sales, fit.n() - fit.freedom());
    FitChecks.explained(log, "The equation", fit.r2().orElse(Double.NaN));
    checkSlopes();
    checkCancelling();
    checkUndervalued();
    if (!model.support().unpinned().isEmpty()) {
      log.warn(
          "The %s months of sales cannot pin down a stress like %s: the economy moved too little in"
              + " them, or its series moved together. Such forecasts may be far off, even in"
              + " direction. Use a scenario such as MARKET -15%%, or fit with macro_terms=FALSE so"
              + " that stresses follow the used-car index.",
          prepared.months().size(),
          Words.list(model.support().unpinned().stream().map(Shock::name).toList()));
    }
  }

  private void checkSlopes() {
    Basis basis = model.basis();
    List<String> ageless =
        segmentsWhere(levels -> !model.pricer().price().depreciates(levels, basis.youngest()));
    if (!ageless.isEmpty()) {
      log.warn(
          "At the sales' youngest or mean age, the fitted value does not fall with age for %s, so"
              + " those forecasts may show no depreciation; give sales of a wider range of ages,"
              + " raise min_level_count, or try another method.",
          Words.list(ageless));
    }
    List<String> rising = segmentsWhere(levels -> model.pricer().risesWithMileage(typical(levels)));
    if (!rising.isEmpty()) {
      log.warn(
          "The fitted value rises with mileage for %s, so those forecasts are too high for vehicles"
              + " that are driven more; %s.",
          String.join(", ", rising), ADVICE);
    }
  }

  private void checkCancelling() {
    for (ImmutableIntArray levels : vehicles) {
      List<Term> terms =
          model.pricer().price().featureTerms(levels).stream()
              .sorted(Comparator.comparingDouble(Term::logit))
              .toList();
      if (terms.size() > 1) {
        Term low = terms.get(0);
        Term high = terms.get(terms.size() - 1);
        if (low.logit() < -LARGE_EFFECT && high.logit() > LARGE_EFFECT) {
          log.warn(
              "The large effects of %s (%+.1f in logits) and %s (%+.1f) cancel in the vehicles that"
                  + " have both, so a vehicle with only one may be far off; leave one of the two"
                  + " features out, as with %s=none.",
              high.name(), high.logit(), low.name(), low.logit(), low.driver());
          return;
        }
      }
    }
  }

  private void checkUndervalued() {
    int stride = (int) (1 + prepared.sales().size() / SALES_CHECKED);
    List<Cohort> cohorts = prepared.census().cohortCodes().cohorts();
    DoubleSummaryStatistics undervalued = new DoubleSummaryStatistics();
    prepared.inBatches(
        prepared.sales(),
        batch -> {
          DoubleSummaryStatistics own = new DoubleSummaryStatistics();
          for (int sale = 0; sale < batch.size(); sale += stride) {
            Point point =
                model
                    .basis()
                    .point(
                        batch.levels(sale),
                        batch.month(),
                        batch.code(sale, Batch.AGE),
                        batch.mpy(sale),
                        batch.msrp(sale),
                        prepared.history());
            double logit =
                model
                    .pricer()
                    .value(cohorts.get(batch.code(sale, Batch.COHORT)), point)
                    .logit(OptionalDouble.empty());
            own.accept(Logit.logistic(logit) < SMALL_FRACTION * batch.response(sale) ? 1 : 0);
          }
          return own;
        },
        undervalued::combine);
    if (undervalued.getAverage() > MOST_UNDERVALUED) {
      log.warn(
          "The model values about %.0f%% of its own sales at under a quarter of their price; check"
              + " the prices and MSRPs of the oldest and dearest vehicles, or %s.",
          100 * undervalued.getAverage(), ADVICE);
    }
  }

  private List<String> segmentsWhere(Predicate<ImmutableIntArray> test) {
    List<String> names = model.segments();
    return vehicles.stream()
        .filter(test)
        .map(
            levels ->
                names.isEmpty() ? "any vehicle" : names.get(levels.get(Feature.SEGMENT.index())))
        .distinct()
        .sorted()
        .toList();
  }

  /** A vehicle of the mean age and use, in the last month of sales. */
  private Point typical(ImmutableIntArray levels) {
    Basis basis = model.basis();
    return basis.point(
        levels,
        prepared.months().last(),
        (int) basis.centre(Variable.AGE),
        basis.centre(Variable.MPY),
        Math.exp(basis.centre(Variable.LOG_MSRP)),
        prepared.history());
  }
}
