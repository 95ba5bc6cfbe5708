package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.kinds.residual.Fits.numbers;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.sample.SyntheticSales;
import recoup.table.grid.Grid;

/** Stresses that need no macro terms. Every expected ratio is hand arithmetic. */
class MarketStressTest {
  private static final String CAR = "2012 Mercedes SL";

  /** No macro terms. Its last sale is in December 2015. */
  private static final String PLAIN = Fits.handle(Fits.fit(new SyntheticSales(2000, 1), ""));

  private static double ratio(String model, String car, String date, Object scenario) {
    return numbers("AUTOCYCLE_VALUE", model, car, date, scenario)[0]
        / numbers("AUTOCYCLE_VALUE", model, car, date)[0];
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MARKET -15%                   | 2017-06 | 0.85
          market-0.15                   | 2015-06 | 0.85
          MARKET +10 %                  | 2017-06 | 1.1
          MARKET -12.5% 2017-06         | 2017-06 | 0.875
          MARKET -15% 2017-07           | 2017-06 | 1
          RECESSION                     | 2016-06 | 0.95
          RECESSION 2015-01             | 2015-12 | 0.9
          RECESSION+OIL                 | 2017-12 | 0.873
          MARKET -20%+RECESSION         | 2017-06 | 0.72
          RECESSION+MARKET -20% 2017-01 | 2017-06 | 0.76
          """)
  void aNamedStressMovesAModelWithoutMacroTermsAndSoDoesItsTable(
      String scenario, String date, double expected) {
    assertThat(ratio(PLAIN, CAR, date, scenario)).isCloseTo(expected, within(1e-12));
    if (date.compareTo("2016") > 0 || scenario.endsWith("2015-01")) {
      assertThat(ratio(PLAIN, CAR, date, Fits.call("AUTOCYCLE_SCENARIO", PLAIN, scenario)))
          .isCloseTo(expected, within(1e-12));
    }
  }

  @Test
  void aMarketChangeMultipliesTheEffectOfMacroTerms() {
    String both = "RECESSION+MARKET -15%";
    double expected = 0.85 * ratio("DEMO", CAR, "2017-06", "RECESSION");
    assertThat(ratio("DEMO", CAR, "2017-06", both)).isCloseTo(expected, within(1e-12));
    assertThat(ratio("DEMO", CAR, "2017-06", Fits.call("AUTOCYCLE_SCENARIO", "DEMO", both)))
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void aMarketTableGoesByMonthAndSegment() {
    Grid table =
        cells(
            "date,market,segment",
            "2016-01,0,midsize suv",
            "2016-11,-30%,Midsize SUV",
            "2016-03,-0.05,");
    for (Grid given : List.of(table, Fits.call("AUTOCYCLE_SCENARIO", PLAIN, table))) {
      assertThat(ratio(PLAIN, "2012 Ford Explorer", "2016-06", given))
          .isCloseTo(0.85, within(1e-12));
      assertThat(ratio(PLAIN, "2012 Ford Explorer", "2019-06", given))
          .isCloseTo(0.7, within(1e-12));
      assertThat(ratio(PLAIN, CAR, "2016-02", given)).isEqualTo(1);
      assertThat(ratio(PLAIN, CAR, "2016-06", given)).isCloseTo(0.95, within(1e-12));
    }
  }

  @Test
  void anIndexIsMeasuredFromItsLevelAtTheLastSale() {
    Grid future = cells("date,used_index", "2016-06,200", "2017-01,150");
    assertThat(ratio(PLAIN, CAR, "2017-06", future)).isCloseTo(0.75, within(1e-12));
    Grid longer = cells("date,used_index", "2015-06,160", "2015-12,250", "2017-01,150");
    assertThat(ratio(PLAIN, CAR, "2017-06", longer)).isCloseTo(0.6, within(1e-12));
    assertThat(ratio(PLAIN, CAR, "2015-06", longer)).isEqualTo(1);
    String withHistory =
        Fits.handle(
            Fits.fit(
                new SyntheticSales(2000, 1),
                "macro_terms=FALSE",
                cells("date,used_index", "2015-11,290", "2015-12,300")));
    assertThat(ratio(withHistory, CAR, "2017-06", future)).isCloseTo(0.5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"macro_terms=FALSE", "method=hedonic"})
  void anIndexThatGoesOnPastTheLastSaleIsStillMeasuredFromThere(String options) {
    Grid history = cells("date,used_index", "2015-12,300", "2016-01,350", "2016-02,400");
    String model = Fits.handle(Fits.fit(new SyntheticSales(500, 1), options, history));
    assertThat(ratio(model, CAR, "2017-06", cells("date,used_index", "2017-01,360")))
        .isCloseTo(1.2, within(1e-12));
    assertThat(ratio(model, CAR, "2017-06", Fits.call("AUTOCYCLE_SCENARIO", model, "RECESSION")))
        .isCloseTo(0.9, within(1e-12));
  }

  @Test
  void theReturnOptionAndTheExplanationFeelTheMarket() {
    double[] base = numbers("LEASE_RESIDUALRISK", "DEMO", CAR, "2017-06", 30_000);
    assertThat(base[1]).isBetween(0.01, 0.99);
    assertThat(numbers("LEASE_RESIDUALRISK", "DEMO", CAR, "2017-06", 24_000, "MARKET -20%"))
        .containsExactly(new double[] {0.8 * base[0], base[1]}, within(1e-8));
    assertThat(Fits.explained("value", "DEMO", CAR, "2017-06", "MARKET -20%").get(2))
        .isEqualTo(numbers("AUTOCYCLE_VALUE", "DEMO", CAR, "2017-06", "MARKET -20%")[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "MARKET -150%"                                    | NUM   | -150%
          "MARKET -15"                                      | NUM   | such as -15%
          "MARKET 0.85"                                     | NUM   | looks like a level
          "MARKET 2017-01"                                  | VALUE | with its change
          "MARKET -5%+MARKET -5%"                           | VALUE | MARKET once
          "CREDIT"                                          | VALUE | MARKET -15%
          "RECESSION+MARKET -5%"                            | NUM   | has not begun
          {"date","UNRATE";"2016-01",9}                     | VALUE | does not move used_index
          {"date","market";"2016-01",1;"2017-01",0.85}      | NUM   | looks like a level
          {"date","market";"2016-01",-15}                   | NUM   | market in row 2
          {"date","market";"2016-01",0;"2016-01",-0.1}      | VALUE | second value
          {"date","market","segment";"2016-01",0,"Midsze SUV"} | VALUE | Midsize SUV
          {"date","used_index","segment";"2016-01",90,"Van"} | VALUE | no column for market
          """)
  void aStressThatCannotBeMeantNamesItsCause(String scenario, ErrorKind kind, String cause) {
    calc()
        .with("M", Grid.single(PLAIN))
        .assertFails(
            "AUTOCYCLE_VALUE(M,\"" + CAR + "\",\"2015-06\"," + scenario + ")", kind, cause);
  }

  @Test
  void oneMisspeltNameInABlockFailsAlone() {
    Grid values =
        Fits.call(
            "AUTOCYCLE_PTM",
            "DEMO",
            "2014 Jeep Wrangler",
            "2017-06",
            cells("BASELINE,OIL", "RECESION,MARKET -5%"));
    assertThat(values.stream().filter(Double.class::isInstance)).hasSize(3);
    assertThat(((Failure) values.get(1, 0)).reason()).contains("RECESION", "RECESSION");
  }
}
