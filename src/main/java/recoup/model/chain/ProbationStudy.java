package recoup.model.chain;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import recoup.base.Months;
import recoup.model.panel.Account;
import recoup.model.panel.AccountHistory;
import recoup.model.panel.DefaultSpell;
import recoup.model.panel.Outcome;
import recoup.model.panel.PanelView;
import recoup.model.panel.State;
import recoup.model.panel.StateRules;

/**
 * By year, how often cured loans default again within 12 months under each probation period, beside
 * loans that are late but not in default.
 */
public record ProbationStudy(List<Year> years) {
  /** The periods tried, in months. */
  public static final ImmutableList<Integer> PERIODS = ImmutableList.of(3, 6, 9, 12);

  /** The fewest cures that make a year count as evidence. */
  public static final int MIN_CURES = 10;

  private static final int PUBLISHED = 3;

  /** How many of some cases default within 12 months. */
  public record Rate(int cases, int defaults) {
    private static final Rate NONE = new Rate(0, 0);

    /** NaN with no cases. */
    public double share() {
      return (double) defaults / cases;
    }

    private Rate plus(Rate more) {
      return new Rate(cases + more.cases, defaults + more.defaults);
    }
  }

  /**
   * One year's rates.
   *
   * @param cured one for each of {@link #PERIODS}
   */
  public record Year(int year, Rate delinquent, List<Rate> cured) {}

  /** A period's rate in one year, beside the delinquent loans'. */
  public record Comparison(int period, double cured, double delinquent) {}

  /** Counts only cases with 12 later months of data, since the others would lower the rates. */
  static ProbationStudy of(PanelView scope) {
    Map<Integer, Rate> delinquent = new TreeMap<>();
    Map<Integer, Map<Integer, Rate>> cured = new HashMap<>();
    for (Account account : scope.accounts()) {
      AccountHistory shortest = scope.history(account, StateRules.withoutClock(PERIODS.get(0)));
      for (int row = 0; row < shortest.states().size(); row++) {
        if (shortest.states().get(row) == State.PERFORMING && account.daysLate(row) > 0) {
          count(delinquent, shortest, account.month(row));
        }
      }
      for (int period : shortest.defaults().isEmpty() ? List.<Integer>of() : PERIODS) {
        AccountHistory history = scope.history(account, StateRules.withoutClock(period));
        for (DefaultSpell spell : history.defaults()) {
          if (spell.outcome() == Outcome.CURE) {
            count(cured.computeIfAbsent(period, p -> new HashMap<>()), history, spell.endMonth());
          }
        }
      }
    }
    Set<Integer> years = new TreeSet<>(delinquent.keySet());
    cured.values().forEach(rates -> years.addAll(rates.keySet()));
    List<Year> all = new ArrayList<>();
    for (int year : years) {
      List<Rate> rates =
          PERIODS.stream()
              .map(p -> cured.getOrDefault(p, Map.of()).getOrDefault(year, Rate.NONE))
              .toList();
      all.add(new Year(year, delinquent.getOrDefault(year, Rate.NONE), rates));
    }
    return new ProbationStudy(all);
  }

  /** The shortest period whose rate is lower in each of its years, or 12 if there is none. */
  public static int choose(List<Comparison> evidence) {
    return evidence.stream()
        .mapToInt(Comparison::period)
        .filter(p -> evidence.stream().allMatch(c -> c.period != p || c.cured < c.delinquent))
        .min()
        .orElse(PERIODS.get(PERIODS.size() - 1));
  }

  Period period() {
    List<Comparison> evidence = new ArrayList<>();
    for (Year year : years) {
      for (int i = 0; i < PERIODS.size(); i++) {
        Rate cured = year.cured.get(i);
        if (cured.cases >= MIN_CURES && year.delinquent.cases > 0) {
          evidence.add(new Comparison(PERIODS.get(i), cured.share(), year.delinquent.share()));
        }
      }
    }
    return evidence.isEmpty()
        ? new Period(
            PUBLISHED, Period.Source.PUBLISHED, "no year has 10 cures beside some late loans")
        : new Period(
            choose(evidence),
            Period.Source.DATA,
            "the shortest after which cured loans default less than late ones in every year, else"
                + " 12");
  }

  private static void count(Map<Integer, Rate> byYear, AccountHistory history, int month) {
    if (month + AccountHistory.HORIZON <= history.lastMonth()) {
      Rate one = new Rate(1, history.defaultsSoonAfter(month) ? 1 : 0);
      byYear.merge(Months.year(month), one, Rate::plus);
    }
  }
}
