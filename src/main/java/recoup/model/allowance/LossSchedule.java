package recoup.model.allowance;

import java.util.function.Consumer;

/** A loan's coming months. What its scenarios share is worked out once. */
public final class LossSchedule {
  private final Severity.Rate lgd;
  private final int first;
  private final int last;
  private final double[] owed;
  private final double[] defaults;
  private final double[] prepays;
  private final double[] values;
  private final double monthlyDiscount;

  /** If {@code discounted}, losses are discounted at the loan's own rate. */
  public LossSchedule(CreditLoan loan, boolean discounted) {
    boolean defaulted = loan.stage() == CreditLoan.DEFAULTED;
    this.lgd = loan.severity().lgd();
    this.first = defaulted ? 0 : 1;
    this.last = defaulted ? 0 : loan.repayment().months();
    this.owed = loan.repayment().balances();
    this.monthlyDiscount = discounted ? 1 / (1 + loan.repayment().apr() / 12) : 1;
    this.defaults = new double[last + 1];
    this.prepays = new double[last + 1];
    this.values = new double[last + 1];
    for (int k = first; k <= last; k++) {
      defaults[k] = defaulted ? 1 : loan.chances().defaults().applyAsDouble(k);
      prepays[k] = defaulted ? 0 : loan.chances().prepays().applyAsDouble(k);
      values[k] = loan.severity().collateral().applyAsDouble(k);
    }
  }

  int lastMonth() {
    return last;
  }

  /** Shows each month in order. A scenario cannot undo a default that has happened. */
  public void forEachMonth(CreditScenario scenario, Consumer<LossMonth> action) {
    double survival = 1;
    double discount = 1;
    for (int k = first; k <= last; k++) {
      double strength = scenario.strength(k);
      double multiplier = k == 0 ? 1 : 1 + strength * (scenario.pdMultiplier() - 1);
      double exposure = owed[Math.max(0, k - 1)];
      double value = values[k] * (1 + strength * scenario.market());
      discount *= k == 0 ? 1 : monthlyDiscount;
      LossMonth month =
          new LossMonth(
              k,
              exposure,
              survival,
              Math.min(1, multiplier * defaults[k]),
              prepays[k],
              value,
              lgd.at(k, Math.min(Severity.HIGHEST_LTV, exposure / value)),
              discount);
      action.accept(month);
      survival = month.open();
    }
  }
}
