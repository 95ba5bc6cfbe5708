package recoup.stats.additive;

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
 * large matrix. The result does not depend on the number of threads.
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
  private final int size;
  private final int threads;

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
    eachGroup(
        rows.groups(),
        group -> new GroupBlock(rows, group, shared, within, size <= MOST_KEPT),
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

  /** The coefficients at one set of weights and variances. */
  public final class Solution {
    private final Variances variances;
    private final List<GroupBlock.Eliminated> parts = new ArrayList<>();
    private final double[][] cover;
    private final double[] beta;
    private final Variances.Evidence evidence = new Variances.Evidence();

    private Solution(double[] response, double[] weights, Variances variances, List<Pin> pins) {
      int p = shared.size();
      double[][] square = new double[p][p];
      double[] right = new double[p];
      for (Pin pin : pins) {
        SparseRow rise = pin.entries();
        for (int i = 0; i < rise.size(); i++) {
          right[rise.column(i)] += FIRM * rise.value(i) * pin.target();
          for (int j = 0; j < rise.size(); j++) {
            square[rise.column(i)][rise.column(j)] += FIRM * rise.value(i) * rise.value(j);
          }
        }
      }
      eachGroup(
          blocks.size(),
          group -> blocks.get(group).new Eliminated(response, weights, variances),
          part -> {
            part.moveTo(square, right);
            parts.add(part);
          });
      shared.penalise(square, variances);
      this.variances = variances;
      this.cover = Dense.inverse(square, p);
      this.beta = Dense.times(cover, right);
    }

    /** The shape of a shared term without factors. */
    public Shape shape(String term) {
      Map<Long, Shape> shapes = new HashMap<>();
      shared.named(term).shapes(beta, shapes);
      return shapes.values().iterator().next();
    }

    /**
     * Sets each row's fitted value and that value's variance, and returns better variances for the
     * terms. Call it once at most.
     */
    public Variances assess(double[] fits, double[] doubts) {
      shared.weigh(beta, cover, variances, evidence);
      eachGroup(
          parts.size(),
          group -> {
            GroupBlock.Eliminated part = parts.get(group);
            return part.assess(part.coefficients(beta), cover, variances, fits, doubts);
          },
          evidence::merge);
      return variances.updated(evidence);
    }

    /** The shared terms, then those within groups. Their freedom is 0 before {@link #assess}. */
    public List<FittedTerm> terms() {
      Map<String, Map<Long, Shape>> shapes = new HashMap<>();
      shared.shapes(beta, shapes);
      for (int group = 0; group < parts.size(); group++) {
        blocks.get(group).own().shapes(parts.get(group).coefficients(beta), shapes);
      }
      return ColumnSet.fitted(terms, shapes, variances, evidence);
    }
  }
}
