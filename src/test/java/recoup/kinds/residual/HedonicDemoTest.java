package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.kinds.residual.Fits.numbers;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import recoup.kinds.Models;
import recoup.sample.TodaysEconomy;
import recoup.sample.TodaysMarket;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;

/** The synthetic market of today. The expected values are the trade's, or the simulation's. */
class HedonicDemoTest {
  private static final String DEMO = "DEMO hedonic";
  private static final ModelTable TABLE = Models.load("model", Grid.single(DEMO)).table();

  /** Each model in its latest year, new in December 2026. */
  private static final Grid NEW_CARS =
      Grid.ofRows(
          TABLE.section("models").entries().stream()
              .map(
                  entry ->
                      List.of(
                          "model_year=2027; mileage=10; as_of=2026-12; make="
                              + entry.get("make").text()
                              + "; model="
                              + entry.get("model").text()))
              .toList());

  @Test
  void isTheOrdinaryFitOfTheSamplesAndBringsNoWarning() {
    ModelTable fresh =
        Fits.fit(new TodaysMarket(30_000, 1), "method=hedonic", new TodaysEconomy(107));
    String stale = "DEMO hedonic is stale; rebuild it as docs/maintainers/extending.md says";
    assertThat(Fits.log(TABLE)).as(stale).isEqualTo(Fits.log(fresh)).doesNotContain("warning");
    assertThat(TABLE.toGrid().rows()).as(stale).isEqualTo(fresh.toGrid().rows());
    double[] expected =
        numbers("AUTOCYCLE_QUANTILE", Fits.handle(fresh), NEW_CARS, 0.2, "2029-12", "OIL", 12_000);
    double[] saved = numbers("AUTOCYCLE_QUANTILE", DEMO, NEW_CARS, 0.2, "2029-12", "OIL", 12_000);
    for (int i = 0; i < saved.length; i++) {
      assertThat(saved[i]).as(stale).isCloseTo(expected[i], withinPercentage(1e-4));
    }
  }

  @Test
  void newCarsKeepABelievableShareAfterThreeYears() {
    double[] shares = numbers("AUTOCYCLE_PTM", DEMO, NEW_CARS, "2029-12", "", 12_000);
    assertThat(Arrays.stream(shares).boxed())
        .hasSize(24)
        .allMatch(share -> share > 0.45 && share < 0.70);
  }

  @Test
  void aNewCarIsNotTakenToStayInShowroomCondition() {
    // In the simulation a new car's grade is about 4.8, and 4.3 at the end of a three-year lease.
    assertThat((Double) Fits.explained("condition", DEMO, "2027 Toyota RAV4", "2029-12").get(2))
        .isBetween(4.0, 4.4);
  }

  @Test
  void aNewCarIsCautionedForItsUsageOrAnotherModelsTrimButNotForBeingNew() {
    String car = "make=Toyota; model=RAV4; model_year=2027; mileage=10; as_of=2026-12; trim=";
    assertThat(lastNote(car + "XLE", "2026-12", "")).doesNotContain("Caution");
    assertThat(lastNote(car + "XLE", "2029-12", 12_000)).doesNotContain("Caution");
    // Ten miles at an age of 11 months are 11 miles a year.
    assertThat(lastNote(car + "XLE", "2029-12", "")).contains("at only 11 miles a year");
    assertThat(lastNote(car + "Lariat", "2029-12", 12_000))
        .contains("was never seen for the Toyota RAV4");
  }

  private static String lastNote(String car, String date, Object usage) {
    Grid steps = Fits.call("AUTOCYCLE_EXPLAIN", DEMO, car, date, "", usage, "", "money");
    return steps.get(steps.rows() - 1, 3).toString();
  }

  @Test
  void aRecessionLowersEveryOne() {
    Grid dates = Grid.row("2027-03", "2027-12", "2028-12", "2029-12", "2030-12");
    double[] baseline = numbers("AUTOCYCLE_VALUE", DEMO, NEW_CARS, dates, "", 12_000);
    double[] stressed = numbers("AUTOCYCLE_VALUE", DEMO, NEW_CARS, dates, "RECESSION", 12_000);
    for (int i = 0; i < baseline.length; i++) {
      assertThat(stressed[i] / baseline[i]).isBetween(0.8, 0.995);
    }
  }

  @Test
  void dearGasFavoursHybridsOverPickups() {
    // At its peak the shock has gas up 65% on the year, and the simulation's gap is 0.13 for 100%.
    double gap = Math.log(underOil("2024 Toyota Prius") / underOil("2024 Ford F-150"));
    assertThat(gap).isBetween(0.05, 0.11);
  }

  @Test
  void marketChangesAndTablesMoveItAsTheySay() {
    Grid table =
        Grid.ofRows(
            List.of(
                List.of("date", "segment", "market"),
                List.of("2027-01", "Pickup", "-20%"),
                List.of("2027-01", "Luxury", "-5%")));
    double baseline = numbers("AUTOCYCLE_VALUE", DEMO, "2024 Ford F-150", "2028-01")[0];
    assertThat(numbers("AUTOCYCLE_VALUE", DEMO, "2024 Ford F-150", "2028-01", "MARKET -15%")[0])
        .isCloseTo(0.85 * baseline, withinPercentage(1e-9));
    assertThat(numbers("AUTOCYCLE_VALUE", DEMO, "2024 Ford F-150", "2028-01", table)[0])
        .isCloseTo(0.8 * baseline, withinPercentage(1e-9));
  }

  @Test
  void aTrimBringsItsOwnListPriceAndALeaseItsRisk() {
    double[] values =
        numbers(
            "AUTOCYCLE_VALUE",
            DEMO,
            Grid.row(
                "model=Honda CR-V; model_year=2024; trim=LX",
                "model=Honda CR-V; model_year=2024; trim=exl"),
            "2027-01");
    // Two steps of 16% in list price, a little of which is lost, and more often all-wheel drive.
    assertThat(values[1] / values[0]).isBetween(1.25, 1.45);
    double[] option =
        numbers(
            "LEASE_RESIDUALRISK",
            DEMO,
            "model=Honda CR-V; model_year=2024; trim=LX",
            "2027-01",
            values[0]);
    assertThat(option[1]).isCloseTo(0.5, withinPercentage(1e-6));
    assertThat(option[0] / values[0]).isBetween(0.01, 0.05);
  }

  private static double underOil(String car) {
    double[] values = numbers("AUTOCYCLE_VALUE", DEMO, car, "2027-11", Grid.row("OIL", "BASELINE"));
    return values[0] / values[1];
  }
}
