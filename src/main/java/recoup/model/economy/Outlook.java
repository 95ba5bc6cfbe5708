package recoup.model.economy;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import recoup.base.Failure;

/** A model's economic history, and the economies that scenarios make of it. */
public final class Outlook {
  private static final int SCENARIOS_KEPT = 32;

  private final MacroTable history;
  private final int end;
  private final String whyNone;
  private final Economy baseline;
  private final Cache<Scenario, Economy> named =
      CacheBuilder.newBuilder().maximumSize(SCENARIOS_KEPT).build();

  /**
   * Holds a history.
   *
   * @param end the month after which a named scenario starts
   * @param whyNone why the model has no macro terms, if the history is empty
   */
  public Outlook(MacroTable history, int end, String whyNone) {
    this.history = history;
    this.end = end;
    this.whyNone = whyNone;
    this.baseline = new Economy(history, end, Scenario.BASELINE);
  }

  public MacroTable history() {
    return history;
  }

  public int end() {
    return end;
  }

  public String whyNone() {
    return whyNone;
  }

  public Economy baseline() {
    return baseline;
  }

  /** The economy under a scenario. A model without macro terms has only the baseline. */
  public Economy under(Scenario scenario) {
    if (scenario.equals(Scenario.BASELINE)) {
      return baseline;
    }
    if (!(scenario instanceof Scenario.Named name && name.shocks().isEmpty())) {
      requireMacroTerms();
    }
    return scenario instanceof Scenario.Named
        ? named.asMap().computeIfAbsent(scenario, key -> new Economy(history, end, key))
        : new Economy(history, end, scenario);
  }

  /** Fails unless the economy moves the model's forecasts. */
  public void requireMacroTerms() {
    if (history.levels().isEmpty()) {
      throw Failure.value(
          "The model has no macro terms (%s), so no scenario can move it; leave the scenario out,"
              + " or fit a model that has them.",
          whyNone);
    }
  }
}
