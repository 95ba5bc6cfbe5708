package recoup.model.residual;

import java.util.Locale;

/** The three ways to fit a residual value model. */
public enum Method {
  CHAMPION,
  CHALLENGER,
  ENHANCED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
