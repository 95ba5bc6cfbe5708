package recoup.model.chargeoff;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import recoup.model.panel.Loan;
import recoup.stats.Estimate;

/**
 * Model III with its standard errors, which are clustered by account.
 *
 * @param slopes the terms that were fitted; any other has the coefficient 0
 * @param rmse of the fitted against the observed loss
 */
public record ChargeOffFit(
    Estimate baseHazard,
    Map<Loan.Input, Estimate> slopes,
    Estimate ceiling,
    int cases,
    int accounts,
    double rmse) {
  public ChargeOffFit {
    slopes = ImmutableMap.copyOf(slopes);
  }

  /** An input's coefficient. */
  public Estimate slope(Loan.Input input) {
    return slopes.getOrDefault(input, Estimate.fixed(0));
  }

  public ChargeOffModel model() {
    return new ChargeOffModel(
        baseHazard.value(),
        slope(Loan.Input.LOAN_AGE).value(),
        slope(Loan.Input.DTI).value(),
        slope(Loan.Input.FICO).value(),
        ceiling.value());
  }
}
