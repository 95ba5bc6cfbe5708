package recoup.model.panel;

import java.util.Locale;

/** Whether an observation was fitted on, or held out. */
public enum SamplePart {
  IN_SAMPLE,
  /** Up to the cut-off, in an account that was held out. */
  OUT_OF_SAMPLE,
  /** After the cut-off, in any account. */
  OUT_OF_TIME;

  /** Its name in tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
