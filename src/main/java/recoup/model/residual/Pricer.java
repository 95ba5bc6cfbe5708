package recoup.model.residual;

import java.util.List;
import java.util.OptionalDouble;
import recoup.model.residual.equation.Equation;
import recoup.model.residual.equation.Point;
import recoup.model.residual.equation.Term;
import recoup.model.vehicle.Cohort;
import recoup.stats.Polyline;

/** The part of a published model in which the three methods differ. */
public sealed interface Pricer permits Champion, Challenger {
  /** A smaller rise in a logit is rounding. */
  double NO_RISE = 1e-9;

  /** One vehicle in one month, at any quality. A quality is a percentile from 0 to 1. */
  interface Logits {
    /** The logit of price-to-MSRP. It never falls as quality rises. */
    double logit(OptionalDouble quality);

    /** The logit at every quality. */
    Polyline byQuality();

    /** The shares that add up to the logit. */
    List<Term> terms(OptionalDouble quality);

    /** The shares that add up to the logit of the challenger's rank; none for other methods. */
    default List<Term> rankTerms() {
      return List.of();
    }
  }

  Logits value(Cohort cohort, Point point);

  /** The equation of the typical price: the champion's, or the challenger's median. */
  Equation price();

  /** Whether the central forecast would be higher for the same vehicle, driven more. */
  boolean risesWithMileage(Point point);
}
