package recoup.model.lease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import recoup.model.residual.PriceCurve;
import recoup.stats.Polyline;

/** A book's loss against closed forms, and against a simulation in NumPy. */
class MarketLossTest {
  private static final ReturnRules PLAIN = new ReturnRules(1, 0, OptionalDouble.empty(), 0);
  private static final Polyline NO_SPREAD = Polyline.through(0, 0, 1, 0);
  private static final Polyline SPREAD =
      Polyline.through(0, -0.6, 0.05, -0.25, 0.5, 0, 0.95, 0.2, 1, 0.35);

  @Test
  void withNoSpreadOfQualityTheLossIsBlacksPut() {
    // A put struck at 21,000, on a forward of 20,000·exp(0.139²/2).
    LeaseRisk risk = lease(36, NO_SPREAD, 20_000, 21_000, 0.139, PLAIN);
    assertThat(risk.expectedLoss()).isCloseTo(1589.02, within(0.005));
    assertThat(risk.returnProbability()).isCloseTo(0.637209, within(5e-7));
  }

  @Test
  void oneMaturityLosesWhatItDoesAtTheMarketsPercentile() {
    BookTotals book = new BookTotals();
    for (int i = 0; i < 10; i++) {
      book.add(lease(36, NO_SPREAD, 20_000, 21_000, 0.139, PLAIN));
    }
    LossDistribution losses = new MarketPaths(book, 10_000, 5).losses(book);
    // 21,000 - 20,000·exp(0.139·z), at z of -2.326348 and -1.644854.
    assertThat(losses.percentile(0.99) / 10).isCloseTo(6525.77, within(0.02));
    assertThat(losses.percentile(0.95) / 10)
        .isCloseTo(21_000 - 20_000 * Math.exp(-0.139 * 1.644854), within(0.02));
    assertThat(losses.percentile(0.3)).as("the cars are worth more than the residual").isZero();
  }

  /**
   * NumPy drew 200,000 paths of the market, and on each the quality of every one of the 1,200 cars.
   * Its own sampling error is about 0.2% of the mean and 0.3% of the 99th percentile.
   */
  @Test
  void severalMaturitiesAgreeWithSimulatingEveryCar() {
    BookTotals book = threeMaturities();
    LossDistribution losses = new MarketPaths(book, 10_000, 1).losses(book);
    assertThat(book.expectedLoss()).isCloseTo(1_885_749, withinPercentage(0.4));
    assertThat(losses.percentile(0.5)).isCloseTo(1_731_073, withinPercentage(0.7));
    assertThat(losses.percentile(0.95)).isCloseTo(3_595_102, withinPercentage(0.7));
    assertThat(losses.percentile(0.99)).isCloseTo(4_520_938, withinPercentage(0.7));
  }

  @Test
  void theSeedSettlesThePathsAndHardlyMovesThePercentiles() {
    BookTotals book = threeMaturities();
    double first = new MarketPaths(book, 10_000, 1).losses(book).percentile(0.99);
    assertThat(new MarketPaths(book, 10_000, 1).losses(book).percentile(0.99)).isEqualTo(first);
    assertThat(new MarketPaths(book, 10_000, 2).losses(book).percentile(0.99))
        .isNotEqualTo(first)
        .isCloseTo(first, withinPercentage(0.5));
  }

  @Test
  void aVanishingMarketRiskLeavesTheOptionOnQualityAlone() {
    ReturnRules none = new ReturnRules(0, 0, OptionalDouble.empty(), 0);
    ReturnRules little = new ReturnRules(1e-5, 0, OptionalDouble.empty(), 0);
    // Half the cars are under the median, which is the residual.
    assertThat(lease(36, SPREAD, 20_000, 20_000, 0.139, little).returnProbability())
        .isCloseTo(0.5, within(1e-5));
    assertThat(lease(36, SPREAD, 20_000, 21_000, 0.139, little).expectedLoss())
        .isCloseTo(lease(36, SPREAD, 20_000, 21_000, 0.139, none).expectedLoss(), within(0.01));
  }

  @Test
  void aTurnInShareCountsGainsCostsAndDiscounting() {
    LeaseRisk risk =
        lease(
            36,
            NO_SPREAD,
            20_000,
            18_000,
            0.139,
            new ReturnRules(1, 300, OptionalDouble.of(0.7), 0.06));
    double discount = Math.pow(1.005, -36);
    assertThat(risk.returnProbability()).isEqualTo(0.7);
    assertThat(risk.expectedLoss())
        .isCloseTo(0.7 * (18_300 - 20_000 * Math.exp(0.139 * 0.139 / 2)) * discount, within(1e-6));
    BookTotals book = new BookTotals();
    book.add(risk);
    assertThat(new MarketPaths(book, 10_000, 1).losses(book).percentile(0.99))
        .isCloseTo(0.7 * (18_300 - 20_000 * Math.exp(-0.139 * 2.326348)) * discount, within(0.02));
  }

  @Test
  void theNormalTableAgreesWithCommonsMath() {
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    for (double z = -9; z < 9; z += 0.0137) {
      assertThat(NormalTable.below(z)).isCloseTo(normal.cumulativeProbability(z), within(1e-10));
    }
  }

  private static BookTotals threeMaturities() {
    ReturnRules rules = new ReturnRules(1, 300, OptionalDouble.empty(), 0);
    BookTotals book = new BookTotals();
    for (int i = 0; i < 400; i++) {
      book.add(lease(48, SPREAD, 15_000, 14_000, 0.155, rules));
      book.add(lease(6, SPREAD, 25_000, 24_000, 0.046, rules));
      book.add(lease(24, SPREAD, 20_000, 21_000, 0.113, rules));
    }
    return book;
  }

  private static LeaseRisk lease(
      int month,
      Polyline spread,
      double value,
      double residual,
      double deviation,
      ReturnRules rules) {
    PriceCurve prices = PriceCurve.ofLogs(spread).times(value);
    return new LeaseRisk(
        new LeaseRisk.End(month, residual, value, prices, deviation, month), rules);
  }
}
