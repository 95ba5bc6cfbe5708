package recoup.model.economy;

import java.util.Locale;

/**
 * The economic series, each with its yearly growth in the baseline scenario, and the greatest
 * factor by which it could move in one step. Both are our choice.
 */
public enum MacroSeries {
  USED_INDEX(0, 3),
  UNEMPLOYMENT(0, 10),
  INVENTORY_SALES(0, 10),
  GAS(0.03, 3),
  NEW_SALES(0.01, 10),
  INCOME(0.02, 1.5),
  DEBT_SERVICE(0, 10),
  REGISTRATIONS(0.01, 10);

  private final double yearlyGrowth;
  private final double widestStep;

  MacroSeries(double yearlyGrowth, double widestStep) {
    this.yearlyGrowth = yearlyGrowth;
    this.widestStep = widestStep;
  }

  /** Its column's header. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is a rate in percent, to which a stress adds points. */
  public boolean isRate() {
    return this == UNEMPLOYMENT || this == DEBT_SERVICE;
  }

  /** Whether two levels are near enough to be in one unit. */
  public boolean couldStep(double from, double to) {
    return to <= from * widestStep && from <= to * widestStep;
  }

  double monthlyFactor() {
    return Math.pow(1 + yearlyGrowth, 1.0 / 12);
  }
}
