package recoup.model.residual.economy;

import java.util.Locale;

/** The economic series, each with its growth in the baseline scenario. The rates are our choice. */
public enum Series {
  USED_INDEX(0),
  UNEMPLOYMENT(0),
  INVENTORY_SALES(0),
  GAS(0.03),
  NEW_SALES(0.01),
  INCOME(0.02),
  DEBT_SERVICE(0),
  REGISTRATIONS(0.01);

  private final double yearlyGrowth;

  Series(double yearlyGrowth) {
    this.yearlyGrowth = yearlyGrowth;
  }

  /** Its column's header. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  double monthlyFactor() {
    return Math.pow(1 + yearlyGrowth, 1.0 / 12);
  }
}
