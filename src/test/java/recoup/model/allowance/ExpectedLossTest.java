package recoup.model.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import recoup.model.allowance.AllowanceRules.Standard;

/** The engine, against figures from Python and the properties that any expected loss has. */
class ExpectedLossTest {
  private static final Repayment LOAN = new Repayment(20_000, 0.06, 48);
  private static final AllowanceRules PLAIN =
      new AllowanceRules(Standard.CECL, true, List.of(CreditScenario.BASE));

  private static CreditLoan loan(Repayment repayment, double pd, double lgd, double cpr) {
    return new CreditLoan(repayment, 1, MonthlyChances.annual(pd, cpr), Severity.constant(lgd));
  }

  private static double lifetime(Repayment repayment, double pd, double lgd, double cpr) {
    return ExpectedLoss.of(loan(repayment, pd, lgd, cpr), PLAIN).lifetime();
  }

  /** The figures are a Python loop's over the formula, with the closed form of the balance. */
  @Test
  void aScenarioHoldsAndThenFades() {
    CreditLoan loan =
        new CreditLoan(
            LOAN,
            1,
            MonthlyChances.annual(0.03, 0.15),
            new Severity(
                (month, ltv) -> Math.max(0, 1 - 0.7 / ltv),
                month -> 18_000 * Math.pow(0.85, month / 12.0)));
    List<CreditScenario> two =
        List.of(
            new CreditScenario("base", 0.75, 1, 0, Double.POSITIVE_INFINITY),
            new CreditScenario("down", 0.25, 2, -0.2, 6));
    ExpectedLoss loss = ExpectedLoss.of(loan, new AllowanceRules(Standard.CECL, true, two));
    assertThat(loss.allowance(0)).isCloseTo(254.980787, within(1e-6));
    assertThat(loss.allowance(1)).isCloseTo(522.993165, within(1e-6));
    assertThat(loss.allowance()).isCloseTo(0.75 * 254.980787 + 0.25 * 522.993165, within(1e-6));
  }

  @Test
  void withNoInterestTheBalanceFallsInALine() {
    // By hand: 10% a month of 300, 200 and 100, with 1, 0.9 and 0.81 surviving.
    Repayment free = new Repayment(300, 0, 3);
    assertThat(lifetime(free, 1 - Math.pow(0.9, 12), 1, 0)).isCloseTo(56.1, within(1e-9));
    assertThat(ExpectedLoss.of(loan(free, 0, 1, 0), PLAIN).averageLife())
        .isCloseTo(2 / 12.0, within(1e-12));
  }

  @Test
  void seededLoansKeepTheProperties() {
    Random random = new Random(16);
    for (int i = 0; i < 500; i++) {
      Repayment terms =
          new Repayment(
              100 + 60_000 * random.nextDouble(),
              i % 10 == 0 ? 0 : 0.3 * random.nextDouble(),
              2 + random.nextInt(120));
      double pd = 0.001 + 0.6 * random.nextDouble();
      double lgd = 0.01 + 0.9 * random.nextDouble();
      double cpr = 0.5 * random.nextDouble();
      CreditLoan loan = loan(terms, pd, lgd, cpr);
      ExpectedLoss loss = ExpectedLoss.of(loan, PLAIN);
      double[] sums = {0, 0};
      new LossSchedule(loan, true)
          .forEachMonth(
              CreditScenario.BASE,
              month -> {
                sums[0] += month.survival() * month.defaults();
                sums[0] += month.survival() * (1 - month.defaults()) * month.prepays();
                sums[1] += month.loss();
                assertThat(sums[0] + month.open()).isCloseTo(1, within(1e-12));
              });
      assertThat(sums[1]).isCloseTo(loss.lifetime(), within(1e-8));
      assertThat(loss.lifetime()).isBetween(loss.twelveMonths(), terms.balance());
      assertThat(lifetime(terms, pd + 0.01, lgd, cpr)).isGreaterThan(loss.lifetime());
      assertThat(lifetime(terms, pd, lgd + 0.01, cpr)).isGreaterThan(loss.lifetime());
      assertThat(lifetime(terms, pd, lgd, cpr + 0.01)).isLessThan(loss.lifetime());
    }
  }

  @Test
  void aMultipliedChanceOfDefaultStopsAtOne() {
    AllowanceRules certain =
        new AllowanceRules(
            Standard.CECL, false, List.of(new CreditScenario("worst", 1, 40, 0, 12)));
    assertThat(ExpectedLoss.of(loan(LOAN, 0.9, 1, 0), certain).lifetime()).isEqualTo(20_000);
  }
}
