package recoup.model.residual.fit;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import recoup.model.residual.Challenger;
import recoup.model.residual.equation.ShortDesign;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.LevelTally;
import recoup.model.vehicle.Levels;
import recoup.stats.CrossProducts;
import recoup.stats.Logit;
import recoup.stats.Percentiles;
import recoup.stats.SparseRow;

/** A month's sales, each ranked within its group: its make, model and model year. */
final class RankedMonth {
  private static final int CURVES = Challenger.PERCENTILES.length();

  private final Batch batch;
  private final ShortDesign design;
  private final ShortDesign.Filler filler;
  private final double[] ranks;
  private final CrossProducts percentiles;
  private final int[] groupsBySegment;
  private int groups;

  /** Ranks the groups that have a name and at least {@code minGroup} sales. */
  RankedMonth(Batch batch, List<Cohort> cohorts, ShortDesign design, int segments, int minGroup) {
    this.batch = batch;
    this.design = design;
    this.filler = design.filler(CURVES);
    this.ranks = new double[batch.size()];
    this.percentiles = new CrossProducts(design.size() + CURVES);
    this.groupsBySegment = new int[segments];
    Map<Integer, ImmutableIntArray.Builder> members = new HashMap<>();
    for (int sale = 0; sale < batch.size(); sale++) {
      members
          .computeIfAbsent(batch.code(sale, Batch.COHORT), any -> ImmutableIntArray.builder())
          .add(sale);
    }
    members.forEach(
        (cohort, builder) -> {
          int[] sales = builder.build().toArray();
          if (sales.length >= minGroup && !cohorts.get(cohort).name().isBlank()) {
            addGroup(sales, rank(sales));
          }
        });
  }

  Batch batch() {
    return batch;
  }

  /** A sale's rank over the size of its group; 0 if it was not ranked. */
  double rank(int sale) {
    return ranks[sale];
  }

  /** The groups' short rows, weighted by their sales, with a response for each percentile. */
  CrossProducts percentiles() {
    return percentiles;
  }

  int groups() {
    return groups;
  }

  /** How many groups are mostly of a segment. */
  int groupsIn(int segment) {
    return groupsBySegment[segment];
  }

  /** Ranks a group, and returns its prices in rising order. Ties share their mean rank. */
  private double[] rank(int[] sales) {
    double[] sorted = new double[sales.length];
    Arrays.setAll(sorted, member -> batch.response(sales[member]));
    Arrays.sort(sorted);
    double[] rankAt = new double[sorted.length];
    int first = 0;
    for (int end = 1; end <= sorted.length; end++) {
      if (end == sorted.length || sorted[end] != sorted[first]) {
        Arrays.fill(rankAt, first, end, (first + 1 + end) / 2.0 / sorted.length);
        first = end;
      }
    }
    for (int sale : sales) {
      ranks[sale] = rankAt[Arrays.binarySearch(sorted, batch.response(sale))];
    }
    return sorted;
  }

  /** The responses are the median's logit, and each other percentile's distance from it. */
  private void addGroup(int[] sales, double[] sorted) {
    int[] segments = new int[groupsBySegment.length];
    double mpy = 0;
    for (int sale : sales) {
      mpy += batch.mpy(sale);
      if (segments.length > 0) {
        segments[batch.level(sale, Feature.SEGMENT.index())]++;
      }
    }
    int segment = LevelTally.commonest(segments);
    int[] levels = new int[Feature.ALL.size()];
    levels[Feature.SEGMENT.index()] = segment; // the only feature in this step
    SparseRow row =
        filler.fill(levels, batch.code(sales[0], Batch.AGE), mpy / sales.length, Double.NaN);
    double median = Logit.logit(Percentiles.ofSorted(sorted, 0.5));
    for (int curve = 0; curve < CURVES; curve++) {
      double logit = Logit.logit(Percentiles.ofSorted(sorted, Challenger.PERCENTILES.get(curve)));
      row.add(design.size() + curve, curve == Challenger.MEDIAN ? median : logit - median);
    }
    percentiles.add(row, sales.length);
    groups++;
    if (segment != Levels.ABSENT) {
      groupsBySegment[segment]++;
    }
  }
}
