package recoup.model.residual;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.OptionalDouble;
import recoup.model.residual.equation.Point;
import recoup.model.residual.equation.Term;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Cohort;
import recoup.stats.Polyline;

/** The part of a model in which the methods differ. */
public sealed interface Pricer permits Champion, Challenger {
  /** One vehicle in one month, at any quality. A quality is a percentile from 0 to 1. */
  interface Valuation {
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

  Valuation value(Cohort cohort, Point point);

  /** The logit of a vehicle with these levels, with every variable at its centre. */
  double featureEffect(ImmutableIntArray levels);

  /** A vehicle in January, with every variable at its centre. */
  static Point centre(ImmutableIntArray levels) {
    double[] values = new double[Variable.ALL.size()];
    values[Variable.ALL.indexOf(Variable.CONSTANT)] = 1;
    return new Point(levels, 0, 0, ImmutableDoubleArray.copyOf(values));
  }

  /** The age in months past which ageing may not raise the value of a vehicle with these levels. */
  double holdAge(ImmutableIntArray levels);
}
