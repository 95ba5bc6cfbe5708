package recoup.model.lgd.chain;

/**
 * The periods by which states follow one another, in months.
 *
 * @param chargeOffAfter how long a default may stay in arrears; {@link Months#NEVER} for no limit
 */
record Rules(int probation, int chargeOffAfter) {
  /** Rules that charge nothing off by the clock. */
  static Rules withoutClock(int probation) {
    return new Rules(probation, Months.NEVER);
  }
}
