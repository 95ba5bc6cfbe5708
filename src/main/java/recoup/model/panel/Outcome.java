package recoup.model.panel;

/** How a default ends. */
public enum Outcome {
  CURE("cure"),
  CLOSURE("closure"),
  CHARGE_OFF("charge-off"),
  SALE("sale"),
  /** The loan left the book with no outcome. */
  REMOVED("removed"),
  /** The data end before the default does. */
  OPEN("still open");

  private final String label;

  Outcome(String label) {
    this.label = label;
  }

  /** Its name in tables. */
  public String label() {
    return label;
  }

  /** Whether the loss can be worked out. */
  public boolean isKnown() {
    return this != REMOVED && this != OPEN;
  }
}
