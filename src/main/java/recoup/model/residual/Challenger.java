package recoup.model.residual;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.model.residual.equation.Equation;
import recoup.model.residual.equation.Point;
import recoup.model.residual.equation.Term;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Cohort;
import recoup.stats.Logit;
import recoup.stats.Polyline;

/** The two-step model: a vehicle's rank among similar ones, and the price at that rank. */
public final class Challenger implements Pricer {
  /** The percentiles that have a curve. */
  public static final ImmutableDoubleArray PERCENTILES =
      ImmutableDoubleArray.of(0.01, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99);

  /** The median's place among them. */
  public static final int MEDIAN = 5;

  /** The name of the first step's equation. */
  public static final String RANK = "rank";

  private final Equation rank;
  private final List<Equation> curves;

  /** In {@code fitted}, the median has its own equation, and the others their distance from it. */
  public Challenger(Equation rank, List<Equation> fitted) {
    Equation median = fitted.get(MEDIAN);
    this.rank = rank;
    this.curves =
        IntStream.range(0, fitted.size())
            .mapToObj(i -> i == MEDIAN ? median : median.plus(fitted.get(i)))
            .toList();
  }

  /** The name of a percentile's equation. */
  public static String equationName(int curve) {
    return curve == MEDIAN
        ? "median"
        : "p" + Math.round(100 * PERCENTILES.get(curve)) + " less median";
  }

  @Override
  public Equation price() {
    return curves.get(MEDIAN);
  }

  /** The rank and the curves both move with mileage, so light, mean and heavy use are compared. */
  @Override
  public boolean risesWithMileage(Point point) {
    double mean = rank.design().basis().centre(Variable.MPY);
    double[] logits =
        DoubleStream.of(-mean / 2, 0, mean)
            .map(use -> logits(point.with(Variable.MPY, use)).logit(OptionalDouble.empty()))
            .toArray();
    return logits[1] > logits[0] + NO_RISE || logits[2] > logits[1] + NO_RISE;
  }

  @Override
  public Logits value(Cohort cohort, Point point) {
    return logits(point);
  }

  private Logits logits(Point point) {
    double ownRank = Logit.logistic(rank.fitted(point));
    Polyline prices =
        new Polyline(
            PERCENTILES,
            ImmutableDoubleArray.copyOf(
                curves.stream().mapToDouble(curve -> curve.forecast(point)).sorted()));
    return new Logits() {
      @Override
      public double logit(OptionalDouble quality) {
        return prices.at(quality.orElse(ownRank));
      }

      @Override
      public Polyline byQuality() {
        return prices;
      }

      @Override
      public List<Term> terms(OptionalDouble quality) {
        Equation median = curves.get(MEDIAN);
        List<Term> terms = new ArrayList<>(median.terms(point));
        terms.add(
            new Term(
                "distance from the median",
                quality.isPresent() ? "quality" : "rank among similar vehicles",
                logit(quality) - median.forecast(point),
                Words.format(
                    "at %s %s, between the eleven sorted curves",
                    quality.isPresent() ? "the quality given," : "step 1's rank,",
                    quality.orElse(ownRank))));
        return terms;
      }

      @Override
      public List<Term> rankTerms() {
        return rank.terms(point);
      }
    };
  }
}
