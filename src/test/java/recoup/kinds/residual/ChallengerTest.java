package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/**
 * Expected values are from statsmodels (a binomial GLM with Pearson's scale, and WLS) and pandas
 * (mean ranks, linear quantiles), on the same arithmetic sales. Many prices tie.
 */
class ChallengerTest {
  private static final ModelTable MODEL =
      Fits.fit(sales(), "method=challenger; min_group=10; min_level_count=20");

  private static Grid sales() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "sale_date", "model", "model_year", "mileage", "exterior", "segment", "msrp", "price"));
    for (int i = 0; i < 1500; i++) {
      int k = i * 7919 % 10_007;
      int model = i % 3;
      int miles = 20_000 + k * 37 % 60_000;
      int red = k / 48 % 2;
      int price = 100 * (60 + 8 * (k % 4) + 5 * model + 3 * red - miles / 4000 + k % 11);
      rows.add(
          List.of(
              201_301 + k / 4 % 12,
              "M" + model,
              2008 + k % 4,
              miles,
              red == 1 ? "red" : "black",
              model == 2 ? "Van" : "Car",
              20_000,
              price));
    }
    return Grid.ofRows(rows);
  }

  @ParameterizedTest
  @CsvSource({
    "M0, 0.6502409913448087, 0.3847020047733548, 0.3970270929336447, 0.4093464089699799",
    "M2, 0.6534499680449599, 0.4201452921856379, 0.4366624159079008, 0.45403048872040236"
  })
  void bothStepsEqualAnIndependentFit(
      String model, double rank, double own, double good, double best) {
    String car = "model_year=2010; mileage=45000; exterior=red; model=" + model;
    assertThat((Double) Fits.explained("q", Fits.handle(MODEL), car, "2013-06").get(2))
        .isCloseTo(rank, within(1e-8));
    assertThat(
            Fits.numbers(
                "AUTOCYCLE_PTM", Fits.handle(MODEL), car, "2013-06", "", "", Grid.row(0.85, 1)))
        .containsExactly(new double[] {good, best}, within(1e-8));
    assertThat(Fits.ptm(Fits.handle(MODEL), car, "2013-06")).isCloseTo(own, within(1e-8));
  }

  @Test
  void reportsStandardErrorsAndCountsTheSmallGroups() {
    assertThat(Fits.number(Fits.term(MODEL, "mpy"), "standard_error"))
        .isCloseTo(0.07991958e-4, withinPercentage(1e-3));
    assertThat(Fits.log(MODEL))
        .contains("1500 rows read", "874 rows used", "626 rows left out: in a group of fewer");
  }

  @Test
  void aSegmentWithFewGroupsTakesTheCommonSlopes() {
    ModelTable model = Fits.fit(sales(), "method=challenger; min_group=10");
    assertThat(Fits.log(model)).contains("The segment Van has under 30 groups");
    assertThat(Fits.number(Fits.term(model, "age * segment=Van"), "coefficient")).isZero();
    assertThat(Fits.number(Fits.term(MODEL, "age * segment=Van"), "coefficient")).isNotZero();
  }

  @Test
  void withoutGroupsItFailsAndAValidationSaysWhy() {
    Formulas calc = Formulas.calc().with("S", sales());
    calc.assertFails(
        "AUTOCYCLE_FIT(S,,\"method=challenger; min_group=99\")", ErrorKind.NUM, "no group of 99");
    Grid table = calc.grid("AUTOCYCLE_VALIDATE(S,\"2013-09\",,\"min_group=99\")");
    assertThat(table.get(2, 8).toString()).contains("no group of 99");
    assertThat(table.get(1, 4)).isInstanceOf(Double.class);
  }
}
