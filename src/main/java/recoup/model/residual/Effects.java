package recoup.model.residual;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.residual.equation.Term;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.MakeModel;

/**
 * The enhanced model's penalised blocks, in logits.
 *
 * @param market the level in each month that had sales; it holds until the next
 */
public record Effects(
    Map<MakeModel, Effect> makeModels,
    Map<Cohort, Effect> cohorts,
    NavigableMap<Integer, Double> market) {
  /** An effect, and the sales behind it. */
  public record Effect(long sales, double logit) {}

  private static final Effect UNSEEN = new Effect(0, 0);

  public Effects {
    makeModels = ImmutableMap.copyOf(makeModels);
    cohorts = ImmutableMap.copyOf(cohorts);
    market = ImmutableSortedMap.copyOfSorted(market);
  }

  /** The three effects together. */
  public double sum(Cohort cohort, int month) {
    return makeModels.getOrDefault(cohort.name(), UNSEEN).logit()
        + cohorts.getOrDefault(cohort, UNSEEN).logit()
        + level(month).getValue();
  }

  List<Term> terms(Cohort cohort, int month) {
    Map.Entry<Integer, Double> level = level(month);
    return List.of(
        term("make-model", "make and model", makeModels.getOrDefault(cohort.name(), UNSEEN)),
        term("make-model-year", "model year", cohorts.getOrDefault(cohort, UNSEEN)),
        new Term(
            "market level", "market", level.getValue(), "as in " + Months.text(level.getKey())));
  }

  private Map.Entry<Integer, Double> level(int month) {
    return Objects.requireNonNullElse(market.floorEntry(month), market.firstEntry());
  }

  private static Term term(String name, String driver, Effect effect) {
    return new Term(
        name,
        driver,
        effect.logit(),
        effect.sales() == 0
            ? "never seen, so its effect is 0"
            : "from " + Words.count(effect.sales(), "sale"));
  }
}
