package recoup.model.panel;

import recoup.base.Failure;
import recoup.base.FitLog;

/**
 * Checks the units of ages and arrears by how fast they grow. An age grows by a month each month,
 * and so do the arrears of a loan that pays nothing.
 */
final class TimeUnitCheck {
  private static final int MIN_MONTHS = 24;
  private static final int MIN_RISES = 3;

  /** Arrears that leap by more than this many months in one are not counted in months. */
  private static final int LEAP = 6;

  private long monthsPassed;
  private double monthsAged;
  private long rises;
  private long creeps;
  private long leaps;

  private TimeUnitCheck() {}

  /** Fails if the panel's ages or arrears are in another unit than their columns say. */
  static void check(Panel panel, FitLog log) {
    TimeUnitCheck check = new TimeUnitCheck();
    for (Account account : panel.whole().accounts()) {
      for (int row = 1; row < account.size(); row++) {
        check.add(account, row);
      }
    }
    check.checkAges(log);
    check.checkArrears();
  }

  private void add(Account account, int row) {
    int months = account.month(row) - account.month(row - 1);
    double aged = account.age(row) - account.age(row - 1);
    // An age may stop or restart in default, and stop once the loan is gone.
    if (aged >= 0 && account.daysLate(row) == 0 && account.balance(row) > 0) {
      monthsPassed += months;
      monthsAged += aged;
    }
    double daysAMonth = (account.daysLate(row) - account.daysLate(row - 1)) / months;
    if (daysAMonth > 0) {
      rises++;
      creeps += daysAMonth <= 1 ? 1 : 0;
      leaps += daysAMonth > LEAP * LoanMonth.DAYS_A_MONTH ? 1 : 0;
    }
  }

  private void checkAges(FitLog log) {
    if (monthsPassed < MIN_MONTHS) {
      return;
    }
    double inAYear = 12 * monthsAged / (double) monthsPassed;
    if (inAYear == 0) {
      log.warn("loan_age does not grow from month to month; it should be each row's own age.");
    } else if (inAYear < 5 || inAYear > 36) {
      throw Failure.num(
          "loan_age grows by about %.0f in a year, so it is not in months; give it in months.",
          inAYear);
    }
  }

  private void checkArrears() {
    if (rises >= MIN_RISES && 10 * creeps >= 9 * rises) {
      throw Failure.num(
          "The arrears nearly always rise by a day a month or less, so they are not in days; if"
              + " they are in months, head their column months_late.");
    }
    if (rises >= MIN_RISES && 2 * leaps > rises) {
      throw Failure.num(
          "The arrears mostly rise by over %s months in one month, so they are not in months; if"
              + " they are in days, head their column days_late.",
          LEAP);
    }
  }
}
