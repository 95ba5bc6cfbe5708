package recoup.model.panel;

import recoup.base.Months;

/**
 * The periods by which states follow one another, in months.
 *
 * @param chargeOffAfter how long a default may stay in arrears; {@link Months#NEVER} for no limit
 */
public record StateRules(int probation, int chargeOffAfter) {
  /** Rules that charge nothing off by the clock. */
  public static StateRules withoutClock(int probation) {
    return new StateRules(probation, Months.NEVER);
  }
}
