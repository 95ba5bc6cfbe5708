package recoup.model.economy;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.base.Words;

/** A model's economic history, and the economies that scenarios make of it. */
public final class Outlook {
  private static final int SCENARIOS_KEPT = 32;

  private final MacroTable history;
  private final int end;
  private final OptionalInt indexBase;
  private final String whyNone;
  private final Economy baseline;
  private final Supplier<Cache<Scenario, Economy>> named = // made when needed, as that is slow
      Suppliers.memoize(() -> CacheBuilder.newBuilder().maximumSize(SCENARIOS_KEPT).build());

  private Outlook(MacroTable history, int end, OptionalInt indexBase, String whyNone) {
    this.history = history;
    this.end = end;
    this.indexBase = indexBase;
    this.whyNone = whyNone;
    this.baseline = new Economy(history, end, indexBase, Scenario.BASELINE);
  }

  /**
   * For a model whose macro terms carry the whole effect of a stress.
   *
   * @param end the month after which a named scenario starts
   */
  public static Outlook ofMacroTerms(MacroTable history, int end) {
    return new Outlook(history, end, OptionalInt.empty(), "");
  }

  /**
   * For a model whose values move one for one with the used-car index.
   *
   * @param history any series that it has, or none
   * @param whyNone why it has no macro terms; empty if it has some as well
   */
  public static Outlook followingIndex(MacroTable history, int end, int lastSale, String whyNone) {
    return new Outlook(history, end, OptionalInt.of(lastSale), whyNone);
  }

  public MacroTable history() {
    return history;
  }

  public int end() {
    return end;
  }

  /** Why the model has no macro terms; empty if it has them. */
  public String whyNone() {
    return whyNone;
  }

  public Economy baseline() {
    return baseline;
  }

  /** The economy under a scenario, which must be one that can move the model. */
  public Economy under(Scenario scenario) {
    if (scenario instanceof Scenario.Given given) {
      if (given.market().isEmpty()) {
        requireAnyOf(given.table().series(), given.table().series(), "table");
      }
      return economy(scenario);
    }
    return scenario.equals(Scenario.BASELINE)
        ? baseline
        : named.get().asMap().computeIfAbsent(scenario, unseen -> checked((Scenario.Named) unseen));
  }

  private Economy checked(Scenario.Named scenario) {
    for (Shock shock : scenario.shocks()) {
      requireAnyOf(shock.series(), shock.feltThrough(), shock.name());
    }
    return economy(scenario);
  }

  /** The named stresses that act through the model's macro terms. */
  public List<Shock> shocks() {
    return Arrays.stream(Shock.values())
        .filter(
            shock ->
                indexBase.isEmpty() && !Collections.disjoint(shock.feltThrough(), history.series()))
        .toList();
  }

  private Economy economy(Scenario scenario) {
    return new Economy(history, end, indexBase, scenario);
  }

  private void requireAnyOf(Set<MacroSeries> moved, Set<MacroSeries> feltThrough, String name) {
    if (indexBase.isPresent() && !moved.contains(MacroSeries.USED_INDEX)) {
      throw Failure.value(
          "The scenario %s does not move used_index, the only series that this model's market"
              + " follows%s; give the change in values instead, as in \"MARKET -15%%\".",
          name, whyNone.isEmpty() ? "" : ", as it has no macro terms (" + whyNone + ")");
    }
    if (indexBase.isEmpty() && Collections.disjoint(feltThrough, history.series())) {
      throw Failure.value(
          "The scenario %s works through %s, and the model has macro terms only in %s; fit it with"
              + " that series, or choose another scenario, such as \"MARKET -15%%\".",
          name, labels(feltThrough), labels(history.series()));
    }
  }

  private static String labels(Set<MacroSeries> series) {
    return Words.list(series.stream().sorted().map(MacroSeries::label).toList());
  }
}
