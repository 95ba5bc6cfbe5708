package recoup.model.chargeoff;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.Objects;
import recoup.stats.Estimate;

/**
 * Model III with its standard errors, which are clustered by account.
 *
 * @param estimates by name: the base hazard, each input (0 if it was left out) and the ceiling
 * @param rmse of the fitted against the observed loss
 */
public record ChargeOffFit(Map<String, Estimate> estimates, int cases, int accounts, double rmse) {
  public static final String BASE_HAZARD = "lambda_0";
  public static final String CEILING = "ceiling";

  public ChargeOffFit {
    estimates = ImmutableMap.copyOf(estimates);
  }

  public ChargeOffModel model() {
    return new ChargeOffModel(
        value(BASE_HAZARD), value("loan_age"), value("dti"), value("fico"), value(CEILING));
  }

  private double value(String term) {
    return Objects.requireNonNull(estimates.get(term)).value();
  }
}
