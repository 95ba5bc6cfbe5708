package recoup.model.panel;

import recoup.base.Months;

/**
 * The months of probation before a cure, and of default before a charge-off.
 *
 * @param chargeOffAfter how long a default may stay in arrears; {@link Months#NEVER} for no limit
 */
public record StateRules(int probation, int chargeOffAfter) {
  /** Rules under which time in default alone never causes a charge-off. */
  public static StateRules withoutClock(int probation) {
    return new StateRules(probation, Months.NEVER);
  }
}
