package recoup.model.panel;

import java.util.Locale;

/** Where a loan stands in one month. */
public enum State {
  PERFORMING,
  /** Not in default, with no word of its arrears. */
  UNKNOWN,
  DEFAULT,
  /** Its arrears were cleared, but it is still in default. */
  PROBATION,
  /** Paid off. */
  CLOSED,
  CHARGED_OFF,
  SOLD,
  /** Gone from the book with no outcome. */
  REMOVED;

  /** Its name in tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
