package recoup.model.chain;

import java.util.ArrayList;
import java.util.List;
import recoup.base.Words;
import recoup.model.chargeoff.RecoveryTerms;

/**
 * The share of charged-off balances that has been collected after each month, before costs and
 * discounting. It is Kaplan and Meier's product-limit estimate on amounts: each month's rate comes
 * from the accounts still observed, so those charged off lately do not pull the curve down.
 */
public record RecoveryStudy(List<Point> curve) {
  private static final int MIN_CHARGE_OFFS = 30;
  private static final double LEVEL = 0.95;

  /** With fewer accounts still observed, one late payer could set the final level. */
  private static final int MIN_ACCOUNTS = 10;

  /**
   * One month after charge-off.
   *
   * @param accounts those observed for that long
   * @param rate the month's collections over what those accounts still owed
   */
  public record Point(int month, int accounts, double rate, double cumulative) {}

  static RecoveryStudy of(List<Recovery> recoveries) {
    int longest = recoveries.stream().mapToInt(r -> r.byMonth().length).max().orElse(0);
    int[] accounts = new int[longest];
    double[] owed = new double[longest];
    double[] collected = new double[longest];
    for (Recovery recovery : recoveries) {
      double left = recovery.balance();
      double[] amounts = recovery.byMonth();
      for (int i = 0; i < amounts.length; i++) {
        double amount = Math.min(left, amounts[i]);
        accounts[i]++;
        owed[i] += left;
        collected[i] += amount;
        left -= amount;
      }
    }
    List<Point> curve = new ArrayList<>();
    double surviving = 1;
    for (int i = 0; i < longest; i++) {
      double rate = owed[i] > 0 ? collected[i] / owed[i] : 0;
      surviving *= 1 - rate;
      curve.add(new Point(i + 1, accounts[i], rate, 1 - surviving));
    }
    return new RecoveryStudy(List.copyOf(curve));
  }

  Period period() {
    int published = (int) RecoveryTerms.PUBLISHED.maxMonths();
    int chargeOffs = curve.isEmpty() ? 0 : curve.get(0).accounts;
    if (chargeOffs < MIN_CHARGE_OFFS) {
      return new Period(
          published,
          Period.Source.PUBLISHED,
          "the study has " + Words.count(chargeOffs, "charge-off") + " with later rows, under 30");
    }
    Point last =
        curve.get((int) curve.stream().filter(p -> p.accounts >= MIN_ACCOUNTS).count() - 1);
    if (last.cumulative <= 0) {
      return new Period(published, Period.Source.PUBLISHED, "nothing was recovered");
    }
    Point first =
        curve.stream()
            .filter(p -> p.cumulative >= LEVEL * last.cumulative)
            .findFirst()
            .orElse(last);
    return new Period(
        first.month,
        Period.Source.DATA,
        "by then recoveries reach 95% of their level in month "
            + last.month
            + (last.month == curve.size() ? ", the last observed" : ", the last with 10 accounts"));
  }
}
