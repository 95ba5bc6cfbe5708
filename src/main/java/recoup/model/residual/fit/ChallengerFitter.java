package recoup.model.residual.fit;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.residual.Challenger;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Design;
import recoup.model.residual.equation.Equation;
import recoup.model.residual.equation.ShortDesign;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.stats.CrossProducts;
import recoup.stats.Expansion;
import recoup.stats.Logit;
import recoup.stats.NormalEquations;
import recoup.stats.SparseRow;

/**
 * Fits the challenger's two steps. Ranking needs each group whole, so it takes a month at a time,
 * and packs the ranked sales again for the passes of step 1.
 */
final class ChallengerFitter {
  private static final int MAX_STEPS = 50;
  private static final double CONVERGED = 1e-12;
  private static final int CURVES = Challenger.PERCENTILES.length();

  /** The cross-products of a batch's working rows, and its sum of squared errors. */
  private record Working(Expansion expansion, CrossProducts products, double squares) {}

  private final PreparedSales prepared;
  private final Basis basis;
  private final FitSettings settings;
  private final List<Cohort> cohorts;
  private final SecondMoment rankSquares = new SecondMoment();
  private final long[] groupsBySegment;
  private long groups;

  ChallengerFitter(PreparedSales prepared, Basis basis, FitSettings settings) {
    this.prepared = prepared;
    this.basis = basis;
    this.settings = settings;
    this.cohorts = prepared.census().fleet().cohorts();
    this.groupsBySegment = new long[basis.levels().of(Feature.SEGMENT).size()];
  }

  Fit.Part fit(CatalogueBuilder catalogue, FitLog log) {
    Design design = Design.percentile(basis);
    ShortDesign shortDesign = new ShortDesign(design);
    CrossProducts sums = PreparedSales.sumsFor(design, CURVES);
    int minGroup = settings.minGroup();
    try (PackedSales ranked = new PackedSales(settings.resources())) {
      prepared.inMonths(
          batch -> new RankedMonth(batch, cohorts, shortDesign, groupsBySegment.length, minGroup),
          month -> {
            catalogue.add(month.batch());
            shortDesign
                .expansion(month.batch().month(), prepared.history(), 0, CURVES)
                .add(month.percentiles(), sums);
            keep(month, ranked, log);
          });
      if (groups == 0) {
        throw Failure.num(
            "The challenger has no group of %s sales with one make, model, model year and sale"
                + " month; give the make and model, lower min_group, or use another method.",
            minGroup);
      }
      List<Regression> curves = fitPercentiles(design, sums, log);
      Regression rank = fitRank(ranked, log);
      return new Fit.Part(
          new Challenger(rank.equation(), curves.stream().map(Regression::equation).toList()),
          curves.get(Challenger.MEDIAN).equation(),
          Stream.concat(Stream.of(rank), curves.stream()).toList(),
          ranked.size(),
          ImmutableMap.of("min_group", (double) minGroup, "groups", (double) groups));
    }
  }

  private void keep(RankedMonth month, PackedSales ranked, FitLog log) {
    groups += month.groups();
    Arrays.setAll(groupsBySegment, segment -> groupsBySegment[segment] + month.groupsIn(segment));
    Batch batch = month.batch();
    for (int sale = 0; sale < batch.size(); sale++) {
      double rank = month.rank(sale);
      if (rank > 0) {
        ranked.add(batch.month(), batch.codes(sale), rank, batch.mpy(sale), batch.msrp(sale));
        rankSquares.increment(rank);
      } else if (cohorts.get(batch.code(sale, Batch.COHORT)).name().isBlank()) {
        log.exclude("no make or model to rank within");
      } else {
        log.exclude("in a group of fewer than min_group sales");
      }
    }
  }

  /** Step 1: a fractional logit (Papke and Wooldridge, 1996), by reweighted least squares. */
  private Regression fitRank(PackedSales ranked, FitLog log) {
    Design design = Design.rank(basis);
    ShortDesign shortDesign = new ShortDesign(design);
    long sales = ranked.size();
    double[] coefficients = new double[design.size()];
    for (int step = 1; ; step++) {
      CrossProducts sums = PreparedSales.sumsFor(design, 1);
      double[] squares = {0};
      prepared.inBatches(
          ranked,
          batch -> workingRows(batch, shortDesign, coefficients),
          working -> {
            working.expansion().add(working.products(), sums);
            squares[0] += working.squares();
          });
      NormalEquations solved = new NormalEquations(sums, design.size());
      double[] change = solved.coefficients(0);
      Arrays.setAll(
          coefficients, term -> solved.isAliased(term) ? 0 : coefficients[term] + change[term]);
      double pearson = sums.get(design.size(), design.size());
      boolean converged = pearson - solved.residualSquares(0) <= CONVERGED * (double) sales;
      if (converged || step == MAX_STEPS) {
        if (!converged) {
          log.warn("The rank equation did not converge; raise min_group or min_level_count.");
        }
        long freedom = Regression.freedom(sales, solved.rank(), "ranked sales", "lower min_group");
        return new Regression(
            Challenger.RANK,
            new Equation(design, ImmutableDoubleArray.copyOf(coefficients)),
            Regression.standardErrors(
                solved, solved.unitVariances(), design.size(), pearson / (double) freedom),
            sales,
            freedom,
            Regression.r2(squares[0], rankSquares.getResult()));
      }
    }
  }

  /** Sums the rows whose solution is Newton's step. */
  private Working workingRows(Batch batch, ShortDesign design, double[] coefficients) {
    Expansion expansion = design.expansion(batch.month(), prepared.history(), 0, 1);
    double[] shortened = expansion.shorten(coefficients, design.size());
    CrossProducts products = new CrossProducts(design.size() + 1);
    IntFunction<SparseRow> rows = batch.rows(design);
    double squares = 0;
    for (int sale = 0; sale < batch.size(); sale++) {
      SparseRow row = rows.apply(sale);
      double expected = Logit.logistic(row.dot(shortened));
      double variance = Math.max(expected * (1 - expected), 1e-10);
      double error = batch.response(sale) - expected;
      row.add(design.size(), error / variance);
      products.add(row, variance);
      squares += error * error;
    }
    return new Working(expansion, products, squares);
  }

  /** Step 2: the median's logit, and each other percentile's distance from it. */
  private List<Regression> fitPercentiles(Design design, CrossProducts sums, FitLog log) {
    for (int segment = 0; segment < groupsBySegment.length; segment++) {
      if (!hasOwnSlopes(segment, log)) {
        design.slopesOf(segment).forEach(sums::clear);
      }
    }
    NormalEquations solved = new NormalEquations(sums, design.size());
    long freedom = Regression.freedom(groups, solved.rank(), "groups", "lower min_group");
    double[] unitVariances = solved.unitVariances();
    List<Regression> regressions = new ArrayList<>();
    for (int curve = 0; curve < CURVES; curve++) {
      double squares = solved.residualSquares(curve);
      regressions.add(
          new Regression(
              Challenger.equationName(curve),
              new Equation(design, ImmutableDoubleArray.copyOf(solved.coefficients(curve))),
              Regression.standardErrors(
                  solved, unitVariances, design.size(), squares / (double) freedom),
              groups,
              freedom,
              Regression.r2(squares, Regression.totalSquares(sums, design.size() + curve))));
    }
    return regressions;
  }

  /** The commonest segment sets the common slopes, and one with few groups shares them. */
  private boolean hasOwnSlopes(int segment, FitLog log) {
    boolean few = groupsBySegment[segment] < settings.minLevelCount();
    if (few && segment > 0) {
      log.note(
          Words.format(
              "The segment %s has under %s groups, so its percentiles take the slopes of %s.",
              basis.levels().name(Feature.SEGMENT, segment),
              settings.minLevelCount(),
              basis.levels().name(Feature.SEGMENT, 0)));
    }
    return !few && segment > 0;
  }
}
