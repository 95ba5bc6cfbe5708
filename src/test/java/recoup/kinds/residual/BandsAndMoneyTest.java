package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.base.ErrorKind.NUM;
import static recoup.base.ErrorKind.VALUE;
import static recoup.kinds.residual.Fits.numbers;
import static recoup.testing.Formulas.calc;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.model.economy.MarketRisk;
import recoup.model.residual.Method;
import recoup.model.residual.PriceCurve;
import recoup.sample.SyntheticSales;
import recoup.stats.Polyline;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;

/** Forecast bands, explanations in money, and the detailed validation. */
class BandsAndMoneyTest {
  private static final String CAR = "make=Toyota; model=Camry; model_year=2013; mileage=40000";

  /** The normal distribution's 90th percentile, from SciPy. */
  private static final double Z90 = 1.2815515655446004;

  private static double atQuality(String date, double quality) {
    return numbers("AUTOCYCLE_VALUE", "DEMO", CAR, date, "", "", quality)[0];
  }

  @ParameterizedTest
  @CsvSource({
    "2015-06,1,0",
    "2018-12,0,0",
    "2016-12,1,0.074",
    "2018-06,1,0.126",
    "2018-12,2,0.278",
    "2030-01,1,0.169"
  })
  void aQuantileAddsTheMarketsRiskToTheSpreadBetweenCars(String date, double risk, double kappa) {
    double median = atQuality(date, 0.5);
    double low =
        median / Math.exp(Math.hypot(Math.log(atQuality(date, 0.1) / median), Z90 * kappa));
    double high =
        median * Math.exp(Math.hypot(Math.log(atQuality(date, 0.9) / median), Z90 * kappa));
    assertThat(
            numbers("AUTOCYCLE_QUANTILE", "DEMO", CAR, Grid.row(0.1, 0.5, 0.9), date, "", "", risk))
        .containsExactly(new double[] {low, median, high}, within(1e-7));
  }

  @Test
  void aModelsOwnWalkServesWhereItIsWiderThanTheTable() {
    assertThat(new MarketRisk(100, 0.03).deviation(136)).isCloseTo(0.18, within(1e-15));
    assertThat(new MarketRisk(100, 0.02).deviation(136)).isEqualTo(0.139);
  }

  @Test
  void aCurveOfLogsIsIntegratedExactly() {
    // The price is 200·2^q. Its mean is 200/ln 2, and it passes 200·√2 at q = 0.5.
    PriceCurve curve =
        PriceCurve.ofLogs(Polyline.through(0, Math.log(100), 1, Math.log(200))).times(2);
    double residual = 200 * Math.sqrt(2);
    assertThat(curve.mean()).isCloseTo(200 / Math.log(2), within(1e-9));
    assertThat(curve.returnOption(residual).probability()).isCloseTo(0.5, within(1e-12));
    assertThat(curve.returnOption(residual).expectedLoss())
        .isCloseTo(residual / 2 - (residual - 200) / Math.log(2), within(1e-9));
  }

  @Test
  void argumentsThatCannotBeMeantNameThemselves() {
    Formulas calc = calc().with("car", Grid.single(CAR));
    for (String p : List.of("0", "1", "90", "-0.1")) {
      calc.assertFails(
          "AUTOCYCLE_QUANTILE(\"DEMO\",car," + p + ",\"2017-01\")", NUM, "probability is " + p);
    }
    calc.assertFails(
        "AUTOCYCLE_QUANTILE(\"DEMO\",car,0.1,\"2017-01\",,,-1)", NUM, "market_risk is -1");
    calc.assertFails(
        "AUTOCYCLE_EXPLAIN(\"DEMO\",car,\"2017-01\",,,,\"cash\")", VALUE, "view", "money");
  }

  @Test
  void moneyStartsFromOneTypicalCarAndShowsWhatEachInputDoes() {
    List<List<Object>> camry =
        Fits.rows(
            Fits.call("AUTOCYCLE_EXPLAIN", "DEMO", CAR, "2017-01", "MARKET -10%", "", "", "money"));
    assertThat(camry.get(0)).containsExactly("item", "amount", "value", "note");
    assertThat(camry)
        .extracting(row -> row.get(0))
        .containsSubsequence(
            "typical car", "MSRP", "segment", "age", "mileage", "economy", "scenario", "forecast");
    assertThat(
            Fits.rows(
                    Fits.call(
                        "AUTOCYCLE_EXPLAIN",
                        "DEMO",
                        "2005 Ford F-150",
                        "2014-01",
                        "",
                        "",
                        "",
                        "money"))
                .get(1))
        .isEqualTo(camry.get(1));
    assertThat((Double) camry.get(camry.size() - 2).get(1))
        .isCloseTo(-0.1 * numbers("AUTOCYCLE_VALUE", "DEMO", CAR, "2017-01")[0], within(1e-8));
  }

  @Test
  void theDetailedValidationMeasuresEachSaleInMoneyAndAgainstItsBand() {
    List<List<Object>> sales = Fits.rows(new SyntheticSales(1500, 2));
    List<List<Object>> table =
        Fits.rows(
            Fits.call(
                "AUTOCYCLE_VALIDATE",
                Grid.ofRows(sales),
                "2014-12",
                "",
                "methods=ALL; detail=TRUE"));
    assertThat(table.get(0)).endsWith("note", "me_money", "mae_money", "rmse_money", "within_band");
    List<List<Object>> held = table.stream().filter(row -> row.get(0).equals("hold-out")).toList();
    assertThat(held)
        .extracting(row -> row.get(1))
        .containsExactlyElementsOf(Arrays.stream(Method.values()).map(Method::label).toList());

    String model = Fits.handle(Fits.fit(Grid.ofRows(sales), "until=2014-12"));
    sales.subList(1, sales.size()).removeIf(row -> row.get(0).toString().compareTo("2015") < 0);
    Grid later = Grid.ofRows(sales);
    Grid values = Fits.call("AUTOCYCLE_VALUE", model, later);
    Grid band = Fits.call("AUTOCYCLE_QUANTILE", model, later, Grid.row(0.1, 0.9));
    DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
    int inside = 0;
    for (int sale = 0; sale < values.rows(); sale++) {
      if (values.get(sale, 0) instanceof Double value) {
        double price = (Double) later.get(sale + 1, 1);
        squares.accept(Math.pow(price - value, 2));
        inside +=
            price >= (Double) band.get(sale, 0) && price <= (Double) band.get(sale, 1) ? 1 : 0;
      }
    }
    assertThat((Double) held.get(0).get(11))
        .isCloseTo(Math.sqrt(squares.getAverage()), within(1e-6));
    assertThat((Double) held.get(0).get(12))
        .isCloseTo((double) inside / squares.getCount(), within(1e-12));
  }

  @Test
  void aValidationKeepsItsColumnsUnlessDetailIsAskedFor() {
    Formulas calc = calc().with("S", Grid.load(new SyntheticSales(600, 2)));
    Grid two = calc.grid("AUTOCYCLE_VALIDATE(S,\"2014-12\",,\"methods=enhanced, champion\")");
    assertThat(two.columns()).isEqualTo(9);
    assertThat(List.of(two.get(1, 1), two.get(2, 1), two.get(3, 0)))
        .containsExactly("enhanced", "champion", "hold-out");
    calc.assertFails(
        "AUTOCYCLE_VALIDATE(S,\"2014-12\",,\"methods=ALL; method=champion\")", VALUE, "keep one");
  }
}
