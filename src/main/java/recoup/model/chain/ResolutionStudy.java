package recoup.model.chain;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import recoup.base.Months;
import recoup.base.Words;
import recoup.model.panel.DefaultSpell;
import recoup.model.panel.Outcome;
import recoup.model.panel.PanelView;
import recoup.model.panel.StateRules;

/**
 * By the year of default, how many defaults have been resolved after each month: cured, paid off or
 * sold. Time in default causes no charge-off here, since the study is to find that period.
 *
 * @param all every vintage together
 */
public record ResolutionStudy(Curve all, Map<Integer, Curve> vintages) {
  private static final int PUBLISHED = 5;
  private static final int MIN_RESOLVED = 30;
  private static final int PERCENT = 95;

  /**
   * How fast a group of defaults was resolved.
   *
   * @param resolved by months 0, 1, 2 and so on, for as long as the oldest has been observed
   */
  public record Curve(int defaults, List<Integer> resolved) {
    /** How many are ever resolved. */
    public int total() {
      return resolved.get(resolved.size() - 1);
    }

    private static Curve of(List<DefaultSpell> spells, int lastMonth, int longest) {
      int inSight =
          spells.stream()
              .mapToInt(spell -> Math.max(lastMonth, spell.endMonth()) - spell.month())
              .max()
              .orElse(0);
      int[] counts = new int[Math.min(inSight, longest) + 1];
      spells.stream().filter(ResolutionStudy::isResolved).forEach(s -> counts[months(s)]++);
      Arrays.parallelPrefix(counts, Integer::sum);
      return new Curve(spells.size(), Arrays.stream(counts).boxed().toList());
    }
  }

  static ResolutionStudy of(PanelView scope, int probation) {
    StateRules rules = StateRules.withoutClock(probation);
    List<DefaultSpell> spells = scope.histories(rules).flatMap(h -> h.defaults().stream()).toList();
    int longest =
        spells.stream()
            .filter(ResolutionStudy::isResolved)
            .mapToInt(ResolutionStudy::months)
            .max()
            .orElse(0);
    Map<Integer, Curve> vintages = new TreeMap<>();
    spells.stream()
        .collect(Collectors.groupingBy(spell -> Months.year(spell.month())))
        .forEach((year, some) -> vintages.put(year, Curve.of(some, scope.lastMonth(), longest)));
    return new ResolutionStudy(
        Curve.of(spells, scope.lastMonth(), longest), ImmutableMap.copyOf(vintages));
  }

  Period period() {
    String resolved = Words.count(all.total(), "resolved default");
    if (all.total() < MIN_RESOLVED) {
      return new Period(
          PUBLISHED, Period.Source.PUBLISHED, "the study has " + resolved + ", under 30");
    }
    int month = 0;
    while (100L * all.resolved.get(month) < (long) PERCENT * all.total()) {
      month++;
    }
    return new Period(month, Period.Source.DATA, "by then 95% of " + resolved + " had ended");
  }

  private static boolean isResolved(DefaultSpell spell) {
    return spell.outcome().isKnown() && spell.outcome() != Outcome.CHARGE_OFF;
  }

  private static int months(DefaultSpell spell) {
    return spell.endMonth() - spell.month();
  }
}
