package recoup.model.residual;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import recoup.model.residual.equation.Equation;
import recoup.model.residual.equation.Point;
import recoup.model.residual.equation.Term;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.stats.Polyline;

/** The published equation. With effects, it is the enhanced model. */
public record Champion(
    Equation equation, Optional<Effects> effects, Vintages vintages, QualitySpreads spreads)
    implements Pricer {
  @Override
  public Equation price() {
    return equation;
  }

  @Override
  public boolean risesWithMileage(Point point) {
    return 1000 * equation.slope(Variable.MPY, point) > NO_RISE;
  }

  @Override
  public Logits value(Cohort cohort, Point point) {
    Optional<Term> vintage = vintages.term(cohort);
    double central =
        equation.forecast(point)
            + effects.map(all -> all.sum(cohort, point.month())).orElse(0.0)
            + vintage.map(Term::logit).orElse(0.0);
    return new Logits() {
      private QualitySpreads.Spread spread() {
        return spreads.serving(cohort, point.levels().get(Feature.SEGMENT.index()));
      }

      @Override
      public double logit(OptionalDouble quality) {
        return quality.isPresent() ? central + spread().at(quality.getAsDouble()) : central;
      }

      @Override
      public Polyline byQuality() {
        return new Polyline(
            QualitySpreads.KNOTS,
            ImmutableDoubleArray.copyOf(spread().logits().stream().map(x -> central + x)));
      }

      @Override
      public List<Term> terms(OptionalDouble quality) {
        List<Term> terms = new ArrayList<>(equation.terms(point));
        effects.ifPresent(all -> terms.addAll(all.terms(cohort, point.month())));
        vintage.ifPresent(terms::add);
        quality.ifPresent(
            p -> terms.add(new Term("quality", "quality", spread().at(p), spread().describe())));
        return terms;
      }
    };
  }
}
