package recoup.model.collateral;

/**
 * The curve that serves a make-model, a make (with an empty model) or all vehicles (with both
 * empty), and why.
 *
 * @param ownRows the rows of this group itself
 */
public record ChosenCurve(String make, String model, long ownRows, Fitted fitted, String reason) {
  /**
   * A curve with the data behind it.
   *
   * @param level whose rows it was fitted on: "make-model", "make" or "all vehicles"
   * @param youngest the youngest age among them, in months
   */
  public record Fitted(Curve curve, String level, long rows, double youngest, double oldest) {}
}
