package recoup.model.residual;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import recoup.model.residual.equation.Equation;
import recoup.model.residual.equation.Point;
import recoup.model.residual.equation.Term;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.stats.Polyline;

/** The published equation. With effects, it is the enhanced model. */
public record Champion(
    Equation equation, Optional<Effects> effects, Vintages vintages, QualitySpreads spreads)
    implements Pricer {
  @Override
  public double featureEffect(ImmutableIntArray levels) {
    return equation.fitted(Pricer.centre(levels));
  }

  @Override
  public double holdAge(ImmutableIntArray levels) {
    return equation.holdAge(levels);
  }

  @Override
  public Valuation value(Cohort cohort, Point point) {
    Optional<Term> vintage = vintages.term(cohort);
    double central =
        equation.forecast(point)
            + effects.map(all -> all.sum(cohort, point.month())).orElse(0.0)
            + vintage.map(Term::logit).orElse(0.0);
    QualitySpreads.Spread spread =
        spreads.serving(cohort, point.levels().get(Feature.SEGMENT.index()));
    return new Valuation() {
      @Override
      public double logit(OptionalDouble quality) {
        return quality.isPresent() ? central + spread.at(quality.getAsDouble()) : central;
      }

      @Override
      public Polyline byQuality() {
        double[] logits = spread.logits().toArray();
        Arrays.setAll(logits, knot -> central + logits[knot]);
        return new Polyline(QualitySpreads.KNOTS, ImmutableDoubleArray.copyOf(logits));
      }

      @Override
      public List<Term> terms(OptionalDouble quality) {
        List<Term> terms = new ArrayList<>(equation.terms(point));
        effects.ifPresent(all -> terms.addAll(all.terms(cohort, point.month())));
        vintage.ifPresent(terms::add);
        quality.ifPresent(p -> terms.add(new Term("quality", spread.at(p), spread.describe())));
        return terms;
      }
    };
  }
}
