package recoup.model.twostage;

import recoup.stats.Logit;

/**
 * {@code LGD = P·(1 - E / LTV)}: the chance of a loss is {@code P = logistic(αp + βp·LTV)}, and the
 * recovery rate given a loss is {@code E = αe + βe·LTV}, held within [0, LTV].
 *
 * @param alphaP minus or plus infinity where a loss never or always happened
 */
public record TwoStageModel(double alphaP, double betaP, double alphaE, double betaE) {
  /** The LGD at an LTV given as a ratio. */
  public double lgd(double ltv) {
    return Logit.logistic(alphaP + betaP * ltv) * SecuredLoss.naive(ltv, alphaE + betaE * ltv);
  }
}
