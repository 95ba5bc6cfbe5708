package recoup.model.lgd;

import java.util.Locale;

/** How the drivers give a loss. */
public enum LgdMethod {
  /** The logit of the mean LGD is the sum of the terms (Papke and Wooldridge, 1996). */
  FRACTIONAL("logistic(terms)"),
  /** The chance of any loss, times the fractional model of the losses. */
  TWOSTAGE("logistic(chance terms) * logistic(terms)"),
  /** A normal number around the sum of the terms, censored at 0 and 1. */
  TOBIT("the mean of a normal(terms, sigma) held to [0, 1]"),
  /** A beta distribution whose mean has the sum as its logit (Ferrari and Cribari-Neto, 2004). */
  BETA("logistic(terms)");

  private final String formula;

  LgdMethod(String formula) {
    this.formula = formula;
  }

  /** The expected LGD, as a model table states it. */
  public String formula() {
    return formula;
  }

  /** Its name in options and tables. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it takes only linear terms. */
  public boolean isLinear() {
    return this == TOBIT || this == BETA;
  }
}
