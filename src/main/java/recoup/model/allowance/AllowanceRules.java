package recoup.model.allowance;

import java.util.List;
import recoup.base.Failure;

/**
 * How a lender turns expected losses into an allowance.
 *
 * @param discounted whether losses are discounted, at each loan's own rate
 */
public record AllowanceRules(
    Standard standard, boolean discounted, List<CreditScenario> scenarios) {
  private static final double ROUNDING = 1e-6;

  /** An accounting standard. */
  public enum Standard {
    /** The lifetime loss of every loan. */
    CECL,
    /** The same, except that a loan in stage 1 takes the loss of its next 12 months' defaults. */
    IFRS9
  }

  public AllowanceRules {
    scenarios = List.copyOf(scenarios);
    double weights = scenarios.stream().mapToDouble(CreditScenario::weight).sum();
    if (!(Math.abs(weights - 1) <= ROUNDING)) {
      throw Failure.num(
          "The scenarios' weights add up to %s; give weights that add up to 1.", weights);
    }
  }

  boolean takesLifetime(int stage) {
    return standard == Standard.CECL || stage > 1;
  }
}
