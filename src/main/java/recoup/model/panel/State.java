package recoup.model.panel;

import java.util.Locale;

/** Where a loan stands in one month. */
public enum State {
  PERFORMING,
  /** Not in default, but its arrears are missing. */
  UNKNOWN,
  DEFAULT,
  /** Its arrears were cleared, but it is still in default. */
  PROBATION,
  /** Paid off. */
  CLOSED,
  CHARGED_OFF,
  SOLD,
  /** Left the book with no outcome, as in a repurchase. */
  REMOVED;

  /** Its name in tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
