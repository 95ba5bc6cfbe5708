package recoup.model.residual.equation;

/**
 * A named share of a logit, with anything that its reader should know.
 *
 * @param driver what it belongs to in plain words, such as age; several terms may share one
 */
public record Term(String name, String driver, double logit, String note) {
  /** The driver of the intercept. */
  public static final String TYPICAL = "typical car";

  /** The driver of log MSRP. */
  public static final String MSRP = "MSRP";
}
