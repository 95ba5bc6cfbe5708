package recoup.model.pd;

/** How the watch on a loan ended. */
public enum Ending {
  DEFAULT,
  PREPAID,
  /** Neither, by the last month observed. A payoff at maturity counts as this. */
  OPEN
}
