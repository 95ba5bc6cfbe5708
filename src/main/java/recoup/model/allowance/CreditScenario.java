package recoup.model.allowance;

/**
 * One of the futures that an allowance weighs.
 *
 * @param pdMultiplier what each month's chance of default is multiplied by
 * @param market the change in vehicle values: −0.2 is a fall of 20%
 * @param months how long both hold before they fade over 12 more; infinite for life
 */
public record CreditScenario(
    String name, double weight, double pdMultiplier, double market, double months) {
  /** The only scenario, where none is given. */
  public static final CreditScenario BASE =
      new CreditScenario("base", 1, 1, 0, Double.POSITIVE_INFINITY);

  private static final int FADE_MONTHS = 12;

  /** The share of the scenario that still holds in a month: 1, then falling in a line to 0. */
  double strength(int month) {
    return month <= months ? 1 : Math.max(0, 1 - (month - months) / FADE_MONTHS);
  }
}
