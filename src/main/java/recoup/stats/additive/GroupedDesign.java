package recoup.stats.additive;

import com.google.common.base.Preconditions;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.InOrder;
import recoup.stats.SparseRow;

/**
 * Weighted ridge regression on shared terms and on terms that lie within groups of rows. Each
 * group's columns are eliminated into the shared ones, so tens of thousands of coefficients need no
 * large matrix. The result does not depend on the number of threads, but only one may call it.
 */
public final class GroupedDesign {
  /** Up to this many rows are kept encoded between passes. */
  private static final int MOST_KEPT = 100_000;

  private static final int GROUPS_IN_A_TASK = 4;

  /** The weight of a {@link Pin}: that of an observation with an error of 0.0001. */
  private static final double FIRM = 1e8;

  /** A sum of shared coefficients that a solution must bring to {@code target}. */
  public record Pin(SparseRow entries, double target) {}

  private final List<AdditiveTerm> terms;
  private final ColumnSet shared;
  private final List<GroupBlock> blocks = new ArrayList<>();
  private final Places places;
  private final Elimination elimination;
  private final int largestBlock;
  private final Scratch forShared = new Scratch();
  private final Scratch forBlocks = new Scratch();
  private final int size;
  private final int threads;
  private int solutions;

  /** Finds the columns. Each of the terms {@code within} must have the group as a factor. */
  public GroupedDesign(
      GroupedRows rows, List<AdditiveTerm> common, List<AdditiveTerm> within, int threads) {
    this.terms = Stream.concat(common.stream(), within.stream()).toList();
    this.size = rows.size();
    this.threads = threads;
    this.shared =
        new ColumnSet(
            common,
            see -> {
              Covariates row = rows.blank();
              for (int i = 0; i < rows.size(); i++) {
                rows.read(i, row);
                see.accept(row);
              }
            });
    List<GroupColumns> groups = new ArrayList<>();
    eachGroup(rows.groups(), group -> GroupColumns.of(rows, group, shared, within), groups::add);
    long[] touching = new long[shared.size()];
    groups.forEach(group -> group.touched().stream().forEach(column -> touching[column]++));
    this.places = Places.commonestFirst(touching, 0);
    this.elimination = new Elimination(shared.size(), 0, threads);
    int threadsInBlock = groups.size() == 1 ? threads : 1;
    this.largestBlock = groups.stream().mapToInt(GroupColumns::size).max().orElse(0);
    eachGroup(
        rows.groups(),
        group ->
            new GroupBlock(
                rows, groups.get(group), shared, places, size <= MOST_KEPT, threadsInBlock),
        blocks::add);
  }

  /** Pins how much a shared term without factors rises between two places along it. */
  public Pin rise(String term, double from, double to, double target) {
    SparseRow entries = new SparseRow(2 * shared.size());
    shared.named(term).encodeAt(to, 1, entries);
    shared.named(term).encodeAt(from, -1, entries);
    return new Pin(entries, target);
  }

  /** Pins a shared term's constants to a mean of 0 over the rows. */
  public Pin centre(String term) {
    SparseRow entries = new SparseRow(shared.size());
    shared.named(term).encodeMean(size, entries);
    return new Pin(entries, 0);
  }

  private <R> void eachGroup(int groups, IntFunction<R> work, Consumer<R> merge) {
    InOrder.run(
        Lists.partition(IntStream.range(0, groups).boxed().toList(), GROUPS_IN_A_TASK),
        threads,
        task -> task.stream().map(work::apply).toList(),
        results -> results.forEach(merge));
  }

  /** Minimises Σ weight · (response − fit)² + Σ β² / τ. A weight is 1 over its row's variance. */
  public Solution solve(double[] response, double[] weights, Variances variances, List<Pin> pins) {
    return new Solution(response, weights, variances, pins);
  }

  /**
   * The coefficients at one set of weights and variances. The design's next solution takes its
   * memory, and so ends its use.
   */
  public final class Solution {
    private final int number = ++solutions;
    private final Variances variances;
    private final List<GroupBlock.Eliminated> parts = new ArrayList<>();
    private final double[] beta; // by place
    private final Variances.Evidence evidence = new Variances.Evidence();

    private Solution(double[] response, double[] weights, Variances variances, List<Pin> pins) {
      this.variances = variances;
      this.beta =
          forShared.with(shared.size(), square -> coefficients(response, weights, pins, square));
    }

    private double[] coefficients(
        double[] response, double[] weights, List<Pin> pins, double[][] square) {
      double[] right = new double[shared.size()];
      Dense.clear(square, shared.size());
      pins.forEach(pin -> add(pin, square, right));
      eachGroup(
          blocks.size(),
          group ->
              forBlocks.with(
                  largestBlock,
                  work -> blocks.get(group).new Eliminated(response, weights, variances, work)),
          part -> {
            part.moveTo(square, right);
            parts.add(part);
          });
      shared.penalise(square, places, variances);
      elimination.eliminate(square, right);
      return elimination.solution(new double[0]);
    }

    private void requireLatest() {
      Preconditions.checkState(number == solutions, "The design has been solved again.");
    }

    private void add(Pin pin, double[][] square, double[] right) {
      SparseRow sum = pin.entries();
      for (int i = 0; i < sum.size(); i++) {
        int place = places.of(sum.column(i));
        right[place] += FIRM * sum.value(i) * pin.target();
        for (int j = 0; j < sum.size(); j++) {
          square[place][places.of(sum.column(j))] += FIRM * sum.value(i) * sum.value(j);
        }
      }
    }

    /** The shape of a shared term without factors. */
    public Shape shape(String term) {
      Map<Long, Shape> shapes = new HashMap<>();
      shared.named(term).shapes(places.byColumn(beta), shapes);
      return shapes.values().iterator().next();
    }

    /**
     * Sets each row's fitted value and that value's variance, and returns better variances for the
     * terms. Call it once at most.
     */
    public Variances assess(double[] fits, double[] doubts) {
      requireLatest();
      return forShared.with(shared.size(), covariance -> assess(fits, doubts, covariance));
    }

    private Variances assess(double[] fits, double[] doubts, double[][] covariance) {
      elimination.complete(covariance);
      shared.weigh(beta, covariance, places, variances, evidence);
      eachGroup(
          parts.size(),
          group ->
              forBlocks.with(
                  largestBlock,
                  work -> parts.get(group).assess(beta, covariance, variances, fits, doubts, work)),
          evidence::merge);
      return variances.updated(evidence);
    }

    /** The shared terms, then those within groups. Their freedom is 0 before {@link #assess}. */
    public List<FittedTerm> terms() {
      requireLatest();
      Map<String, Map<Long, Shape>> shapes = new HashMap<>();
      shared.shapes(places.byColumn(beta), shapes);
      parts.forEach(part -> part.shapes(beta, shapes));
      return ColumnSet.fitted(terms, shapes, variances, evidence);
    }
  }
}
