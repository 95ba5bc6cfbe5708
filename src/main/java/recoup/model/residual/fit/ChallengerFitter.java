package recoup.model.residual.fit;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.residual.Challenger;
import recoup.model.residual.VehicleAge;
import recoup.model.residual.economy.Months;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Design;
import recoup.model.residual.equation.Equation;
import recoup.model.residual.equation.Point;
import recoup.model.residual.vehicle.Cohort;
import recoup.model.residual.vehicle.Feature;
import recoup.model.residual.vehicle.LevelTally;
import recoup.stats.CrossProducts;
import recoup.stats.Logit;
import recoup.stats.NormalEquations;
import recoup.stats.SparseRow;

/** Fits the challenger's two steps. Ranking needs each group whole, so it keeps the sales. */
final class ChallengerFitter {
  private static final int MAX_STEPS = 50;
  private static final double CONVERGED = 1e-12;

  /** Sales of one make, model and model year in one month. */
  private record Group(Cohort cohort, int month) {}

  private record Member(ImmutableIntArray levels, double mpy, double ptm) {}

  /** A group with its members' ranks over its size. */
  private record Ranked(Group group, List<Member> members, ImmutableDoubleArray ranks) {}

  private final Groundwork ground;
  private final Basis basis;
  private final int minGroup;
  private final int minLevelCount;
  private final List<Ranked> groups = new ArrayList<>();
  private long sales;

  ChallengerFitter(Groundwork ground, Basis basis, FitSettings settings) {
    this.ground = ground;
    this.basis = basis;
    this.minGroup = settings.minGroup();
    this.minLevelCount = settings.minLevelCount();
  }

  Fit.Part fit(CatalogueBuilder catalogue, FitLog log) {
    collect(catalogue, log);
    if (groups.isEmpty()) {
      throw Failure.num(
          "The challenger has no group of %s sales with one make, model, model year and sale month;"
              + " give the make and model, lower min_group, or use another method.",
          minGroup);
    }
    List<Regression> curves = fitPercentiles(log);
    Regression rank = fitRank(log);
    return new Fit.Part(
        new Challenger(rank.equation(), curves.stream().map(Regression::equation).toList()),
        Stream.concat(Stream.of(rank), curves.stream()).toList(),
        sales,
        ImmutableMap.of("min_group", (double) minGroup, "groups", (double) groups.size()));
  }

  private void collect(CatalogueBuilder catalogue, FitLog log) {
    Map<Group, List<Member>> all = new HashMap<>();
    ground.replay(
        basis,
        (sale, point) -> {
          catalogue.add(sale, point);
          if (sale.cohort().name().isBlank()) {
            log.exclude("no make or model to rank within");
          } else {
            all.computeIfAbsent(new Group(sale.cohort(), sale.month()), any -> new ArrayList<>())
                .add(new Member(point.levels(), sale.mpy(), sale.ptm()));
          }
        });
    NaturalRanking ranking = new NaturalRanking(TiesStrategy.AVERAGE);
    all.forEach(
        (group, members) -> {
          if (members.size() < minGroup) {
            members.forEach(member -> log.exclude("in a group of fewer than min_group sales"));
          } else {
            DoubleStream ranks = Arrays.stream(ranking.rank(ptms(members)));
            groups.add(
                new Ranked(
                    group,
                    members,
                    ImmutableDoubleArray.copyOf(ranks.map(r -> r / members.size()))));
            sales += members.size();
          }
        });
  }

  /** Step 1: a fractional logit (Papke and Wooldridge, 1996), by reweighted least squares. */
  private Regression fitRank(FitLog log) {
    Design design = Design.rank(basis);
    double[] coefficients = new double[design.size()];
    for (int step = 1; ; step++) {
      CrossProducts sums = Groundwork.sumsFor(design, 1);
      double squares = addWorkingRows(design, coefficients, sums);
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
        double mean = ranks().average().orElseThrow();
        return new Regression(
            Challenger.RANK,
            new Equation(design, ImmutableDoubleArray.copyOf(coefficients)),
            Regression.standardErrors(
                solved, solved.unitVariances(), design.size(), pearson / (double) freedom),
            sales,
            freedom,
            Regression.r2(squares, ranks().map(q -> (q - mean) * (q - mean)).sum()));
      }
    }
  }

  /** Adds the rows whose solution is Newton's step, and returns the sum of squared errors. */
  private double addWorkingRows(Design design, double[] coefficients, CrossProducts sums) {
    SparseRow row = design.newRow(1);
    double squares = 0;
    for (Ranked ranked : groups) {
      for (int i = 0; i < ranked.members().size(); i++) {
        Member member = ranked.members().get(i);
        design.fill(row, point(ranked.group(), member.levels(), member.mpy()));
        double expected = Logit.logistic(row.dot(coefficients));
        double variance = Math.max(expected * (1 - expected), 1e-10);
        double error = ranked.ranks().get(i) - expected;
        row.add(design.size(), error / variance);
        sums.add(row, variance);
        squares += error * error;
      }
    }
    return squares;
  }

  /** Step 2: the median's logit, and each other percentile's distance from it. */
  private List<Regression> fitPercentiles(FitLog log) {
    Set<Integer> ownSlopes = segmentsWithOwnSlopes(log);
    Design design = Design.percentile(basis);
    int curves = Challenger.PERCENTILES.length();
    CrossProducts sums = Groundwork.sumsFor(design, curves);
    SparseRow row = design.newRow(curves);
    Percentile inclusive = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    for (Ranked ranked : groups) {
      List<Member> members = ranked.members();
      ImmutableIntArray levels = commonest(ranked);
      double mpy = members.stream().mapToDouble(Member::mpy).average().orElseThrow();
      Point point = point(ranked.group(), levels, mpy);
      if (ownSlopes.contains(levels.get(Feature.SEGMENT.index()))) {
        design.fill(row, point);
      } else {
        design.fillWithCommonSlopes(row, point);
      }
      inclusive.setData(ptms(members));
      double median = Logit.logit(inclusive.evaluate(50));
      for (int curve = 0; curve < curves; curve++) {
        double logit = Logit.logit(inclusive.evaluate(100 * Challenger.PERCENTILES.get(curve)));
        row.add(design.size() + curve, curve == Challenger.MEDIAN ? median : logit - median);
      }
      sums.add(row, members.size());
    }
    NormalEquations solved = new NormalEquations(sums, design.size());
    long freedom = Regression.freedom(groups.size(), solved.rank(), "groups", "lower min_group");
    double[] unitVariances = solved.unitVariances();
    List<Regression> regressions = new ArrayList<>();
    for (int curve = 0; curve < curves; curve++) {
      double squares = solved.residualSquares(curve);
      regressions.add(
          new Regression(
              Challenger.equationName(curve),
              new Equation(design, ImmutableDoubleArray.copyOf(solved.coefficients(curve))),
              Regression.standardErrors(
                  solved, unitVariances, design.size(), squares / (double) freedom),
              groups.size(),
              freedom,
              Regression.r2(squares, Regression.totalSquares(sums, design.size() + curve))));
    }
    return regressions;
  }

  /** The commonest segment sets the common slopes, and one with few groups shares them. */
  private Set<Integer> segmentsWithOwnSlopes(FitLog log) {
    Multiset<Integer> counts = HashMultiset.create();
    groups.forEach(ranked -> counts.add(commonest(ranked).get(Feature.SEGMENT.index())));
    Set<Integer> own = new HashSet<>();
    for (int segment = 1; segment < basis.levels().of(Feature.SEGMENT).size(); segment++) {
      if (counts.count(segment) >= minLevelCount) {
        own.add(segment);
      } else {
        log.note(
            Words.format(
                "The segment %s has under %s groups, so its percentiles take the slopes of %s.",
                basis.levels().name(Feature.SEGMENT, segment),
                minLevelCount,
                basis.levels().name(Feature.SEGMENT, 0)));
      }
    }
    return own;
  }

  private ImmutableIntArray commonest(Ranked ranked) {
    LevelTally levels = new LevelTally(basis.levels());
    ranked.members().forEach(member -> levels.add(member.levels(), 1));
    return levels.commonest();
  }

  private Point point(Group group, ImmutableIntArray levels, double mpy) {
    int age = VehicleAge.months(group.cohort().modelYear(), Months.toYearMonth(group.month()));
    return basis.point(levels, group.month(), age, mpy, Double.NaN, ground.outlook().baseline());
  }

  private DoubleStream ranks() {
    return groups.stream().flatMapToDouble(ranked -> ranked.ranks().stream());
  }

  private static double[] ptms(List<Member> members) {
    return members.stream().mapToDouble(Member::ptm).toArray();
  }
}
