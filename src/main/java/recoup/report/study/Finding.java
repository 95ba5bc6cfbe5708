package recoup.report.study;

import java.util.Locale;
import recoup.kinds.evidence.PlainNames;

/** One conclusion of a report, in plain words. */
public record Finding(Grade grade, String topic, String text) {
  /** From the worst to the best. */
  public enum Grade {
    FAILS,
    CAUTION,
    PASSES
  }

  /** Its grade and its topic. */
  public String label() {
    return PlainNames.capitalised(grade.name().toLowerCase(Locale.ROOT)) + ": " + topic;
  }
}
