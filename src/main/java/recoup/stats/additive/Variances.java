package recoup.stats.additive;

import java.util.HashMap;
import java.util.Map;

/** The terms' variances τ, by name. One that has not been estimated is at its first guess. */
public final class Variances {
  public static final Variances GUESSED = new Variances(Map.of());

  /** So wide that it shrinks nothing, yet it keeps a column that others repeat solvable. */
  private static final double UNSHRUNK = 1e6;

  /**
   * A variance's present value counts as so many coefficients, so that one or two cannot fling it.
   */
  private static final double INERTIA = 1;

  /** Each step is lengthened by this power, which saves about a third of the rounds. */
  private static final double STRIDE = 1.5;

  private static final double LEAST = 1e-9;
  private static final double MOST = 10;

  private final Map<String, Double> known;

  public Variances(Map<String, Double> known) {
    this.known = Map.copyOf(known);
  }

  /** The variance of this name, or else the guess. */
  public double of(String name, double guess) {
    return name.equals(AdditiveTerm.UNSHRUNK) ? UNSHRUNK : known.getOrDefault(name, guess);
  }

  double of(Prior prior) {
    return of(prior.variance(), prior.start());
  }

  /**
   * Fellner and Schall's step toward the restricted maximum likelihood: τ = |β|² / effective
   * degrees of freedom (Wood and Fasiolo, 2017).
   */
  Variances updated(Evidence evidence) {
    Map<String, Double> next = new HashMap<>(known);
    evidence.byVariance.forEach(
        (name, sums) -> {
          double now = of(name, sums.start);
          double step = (sums.squares / now + INERTIA) / (Math.max(sums.freedom, 0) + INERTIA);
          next.put(name, Math.max(LEAST, Math.min(MOST, now * Math.pow(step, STRIDE))));
        });
    return new Variances(next);
  }

  /** What one solution says of each variance, and of each term. */
  static final class Evidence {
    private final Map<String, Sums> byVariance = new HashMap<>();
    private final Map<String, Double> freedomByTerm = new HashMap<>();

    void add(String term, Prior prior, double square, double freedom) {
      Sums sums = byVariance.computeIfAbsent(prior.variance(), any -> new Sums(prior.start()));
      sums.squares += square;
      sums.freedom += freedom;
      freedomByTerm.merge(term, freedom, Double::sum);
    }

    void merge(Evidence other) {
      other.byVariance.forEach(
          (name, more) -> {
            Sums sums = byVariance.computeIfAbsent(name, any -> new Sums(more.start));
            sums.squares += more.squares;
            sums.freedom += more.freedom;
          });
      other.freedomByTerm.forEach((term, more) -> freedomByTerm.merge(term, more, Double::sum));
    }

    double freedom(String term) {
      return freedomByTerm.getOrDefault(term, 0.0);
    }
  }

  private static final class Sums {
    private final double start;
    private double squares;
    private double freedom;

    Sums(double start) {
      this.start = start;
    }
  }
}
