package recoup.table.unit;

import java.util.Locale;

/** What a column's numbers measure, and so to which unit those under another are converted. */
public enum Measure {
  /** Names, dates, ratios and all else that is never converted. */
  OTHER,
  MONEY,
  MILES,
  MILES_A_YEAR,
  MONTHS,
  DAYS;

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
