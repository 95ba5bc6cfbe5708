package recoup.model.residual.fit;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.model.residual.Challenger;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Design;
import recoup.model.residual.equation.Equation;
import recoup.model.residual.equation.ShortDesign;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.stats.CrossProducts;
import recoup.stats.Expansion;
import recoup.stats.LogitFitter;
import recoup.stats.LogitSums;
import recoup.stats.NormalEquations;
import recoup.stats.Regression;
import recoup.stats.SparseRow;

/**
 * Fits the challenger's two steps. Ranking needs each group whole, so it takes a month at a time,
 * and packs the ranked sales again for the passes of step 1.
 */
final class ChallengerFitter {
  private static final int CURVES = Challenger.PERCENTILES.length();

  private final PreparedSales prepared;
  private final Basis basis;
  private final FitSettings settings;
  private final List<Cohort> cohorts;
  private final long[] groupsBySegment;
  private long groups;

  ChallengerFitter(PreparedSales prepared, Basis basis, FitSettings settings) {
    this.prepared = prepared;
    this.basis = basis;
    this.settings = settings;
    this.cohorts = prepared.census().cohortCodes().cohorts();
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
      Map<String, Regression> percentiles = fitPercentiles(design, sums, log);
      List<Equation> curves =
          percentiles.values().stream().map(fit -> equation(design, fit)).toList();
      Design rankDesign = Design.rank(basis);
      Regression rank = fitRank(rankDesign, ranked, log);
      return new Fit.Part(
          new Challenger(equation(rankDesign, rank), curves),
          List.copyOf(percentiles.values()).get(Challenger.MEDIAN),
          ImmutableMap.<String, Regression>builder()
              .put(Challenger.RANK, rank)
              .putAll(percentiles)
              .buildOrThrow(),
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
      } else if (cohorts.get(batch.code(sale, Batch.COHORT)).name().isBlank()) {
        log.exclude("no make or model to rank within");
      } else {
        log.exclude("in a group of fewer than min_group sales");
      }
    }
  }

  private static Equation equation(Design design, Regression fit) {
    return new Equation(design, ImmutableDoubleArray.copyOf(fit.coefficients().toArray()));
  }

  /** Step 1: a fractional logit of each sale's rank within its group. */
  private Regression fitRank(Design design, PackedSales ranked, FitLog log) {
    PreparedSales.requireFewTerms(design, 1);
    ShortDesign shortDesign = new ShortDesign(design);
    LogitFitter.Result result =
        LogitFitter.FRACTIONAL.fit(
            design.terms(),
            sums ->
                prepared.inBatches(
                    ranked,
                    batch -> sum(batch, shortDesign, sums),
                    part -> sums.merge(part.getKey(), part.getValue())));
    if (!result.converged()) {
      log.warn("The rank equation did not converge; raise min_group or min_level_count.");
    }
    Regression fit = result.regression();
    Fit.freedom(fit.n(), fit.n() - fit.freedom(), "ranked sales", "lower min_group");
    return fit;
  }

  /** A batch's part of the sums, with the expansion that merges it. */
  private Map.Entry<Expansion, LogitSums> sum(Batch batch, ShortDesign design, LogitSums sums) {
    Expansion expansion = design.expansion(batch.month(), prepared.history(), 0, 1);
    LogitSums part = sums.part(expansion, design.size());
    IntFunction<SparseRow> rows = batch.rows(design);
    for (int sale = 0; sale < batch.size(); sale++) {
      part.add(rows.apply(sale), batch.response(sale));
    }
    return Map.entry(expansion, part);
  }

  /** Step 2: the median's logit, and each other percentile's distance from it. */
  private Map<String, Regression> fitPercentiles(Design design, CrossProducts sums, FitLog log) {
    for (int segment = 0; segment < groupsBySegment.length; segment++) {
      if (!hasOwnSlopes(segment, log)) {
        design.slopesOf(segment).forEach(sums::clear);
      }
    }
    NormalEquations solved = new NormalEquations(sums, design.size());
    long freedom = Fit.freedom(groups, solved.rank(), "groups", "lower min_group");
    RealMatrix inverse = solved.inverse(design.size());
    Map<String, Regression> regressions = new LinkedHashMap<>();
    for (int curve = 0; curve < CURVES; curve++) {
      double squares = solved.residualSquares(curve);
      regressions.put(
          Challenger.equationName(curve),
          new Regression(
              design.terms(),
              new ArrayRealVector(solved.coefficients(curve)),
              inverse.scalarMultiply(squares / (double) freedom),
              groups,
              freedom,
              squares,
              Fit.totalSquares(sums, design.size() + curve)));
    }
    return regressions;
  }

  /** The commonest segment sets the common slopes, and one with few groups shares them. */
  private boolean hasOwnSlopes(int segment, FitLog log) {
    boolean few = groupsBySegment[segment] < settings.minLevelCount();
    if (few && segment > 0) {
      log.note(
          "The segment %s has under %s groups, so its percentiles take the slopes of %s.",
          basis.levels().name(Feature.SEGMENT, segment),
          settings.minLevelCount(),
          basis.levels().name(Feature.SEGMENT, 0));
    }
    return !few && segment > 0;
  }
}
