package recoup.model.twostage;

import java.util.List;
import java.util.Map;
import recoup.model.validation.LgdSupport;
import recoup.stats.Logit;

/**
 * {@code LGD = P·(1 - E / LTV)}: the chance of a loss is {@code P = logistic(αp + βp·LTV)}, and the
 * recovery rate given a loss is {@code E = αe + βe·LTV}, held within [0, LTV].
 *
 * @param alphaP minus or plus infinity where a loss never or always happened
 */
public record TwoStageModel(
    double alphaP, double betaP, double alphaE, double betaE, LgdSupport support) {

  /** Coefficients whose data are not known. */
  public TwoStageModel(double alphaP, double betaP, double alphaE, double betaE) {
    this(alphaP, betaP, alphaE, betaE, LgdSupport.UNKNOWN);
  }

  /** The reasons why the data support the LGD at this LTV only weakly. */
  public List<String> cautions(double ltv) {
    return support.cautions(Map.of("ltv", ltv), lgd(ltv));
  }

  /** The LGD at an LTV given as a ratio. */
  public double lgd(double ltv) {
    return Logit.logistic(alphaP + betaP * ltv) * SecuredLoss.naive(ltv, alphaE + betaE * ltv);
  }
}
