package recoup.model.residual;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Optional;
import recoup.model.residual.equation.Term;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.MakeModel;

/** What each make-model's past model years say of its future ones. */
public record Vintages(double phi, Map<MakeModel, History> histories) {
  /**
   * A make-model's mean residuals by model year, in brief.
   *
   * @param last that of its last model year
   * @param mean their mean
   */
  public record History(int years, int lastYear, double last, double mean) {}

  public Vintages {
    histories = ImmutableMap.copyOf(histories);
  }

  /** The term of a model year that is later than any seen of its make-model. */
  Optional<Term> term(Cohort cohort) {
    History history = histories.get(cohort.name());
    if (history == null || cohort.modelYear() <= history.lastYear()) {
      return Optional.empty();
    }
    return Optional.of(
        new Term(
            "vintage",
            "model year",
            Vintage.term(
                history.last(), history.mean(), cohort.modelYear() - history.lastYear(), phi),
            "the last model year seen is " + history.lastYear()));
  }
}
