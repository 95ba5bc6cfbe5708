package recoup.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.testing.Formulas.calc;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.apache.poi.ss.formula.functions.FinanceLib;
import recoup.call.Catalogue;
import recoup.sample.SyntheticAppraisals;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;

/** What must hold for any input. POI's PMT and PV are the independent program for leases. */
@PropertyDefaults(tries = 300)
class PropertiesTest {
  private static Grid call(String function, Object... arguments) {
    return Catalogue.find(function)
        .orElseThrow()
        .call(
            Arrays.stream(arguments)
                .map(cell -> (cell instanceof Grid grid ? grid : Grid.single(cell)).toArray())
                .toList());
  }

  private static double number(String function, Object... arguments) {
    Object result = call(function, arguments).get(0, 0);
    assertThat(result).isInstanceOf(Double.class);
    return (Double) result;
  }

  private static Grid column(List<Double> values) {
    return Grid.ofRows(values.stream().map(List::of).toList());
  }

  @Property(seed = "1")
  void aLeaseAtItsBreakEvenPaymentHasNoValueAndAgreesWithPmt(
      @ForAll @DoubleRange(min = 5000, max = 200_000) double start,
      @ForAll @DoubleRange(min = 0, max = 0.7) double residualShare,
      @ForAll @IntRange(min = 2, max = 120) int term,
      @ForAll @DoubleRange(min = 0, max = 0.6) @Scale(4) double apr,
      @ForAll @DoubleRange(min = 0, max = 1000) double deposit,
      @ForAll boolean inAdvance) {
    double end = start * residualShare;
    Assume.that(end == 0 || end > 100); // a smaller amount is refused as a percentage
    double payment = number("LEASE_BREAKEVEN", start, end, term, apr, deposit, "", inAdvance);
    assertThat(payment)
        .isCloseTo(
            FinanceLib.pmt(apr / 12, term, deposit - start, end, inAdvance),
            withinPercentage(1e-7));
    assertThat(number("LEASE_NPV", payment, start, end, term, apr, deposit, inAdvance))
        .isCloseTo(0, within(1e-12 * start));
    assertThat(number("LEASE_DEPOSIT", payment, start, end, term, apr, "", inAdvance))
        .isCloseTo(deposit, within(1e-12 * start));
    assertThat(number("LEASE_YIELD", payment, start, end, term, deposit, inAdvance))
        .isCloseTo(apr, within(1e-10));
    assertThat(number("LEASE_NPV", payment + 10, start, end, term, apr, deposit, inAdvance))
        .isCloseTo(-FinanceLib.pv(apr / 12, term, 10, 0, inAdvance), within(1e-6));
  }

  @Example
  void aLosingLeaseHasANegativeYieldThatAgreesWithRate() {
    assertThat(calc().number("LEASE_YIELD(200,17726,9137,36)"))
        .isNegative()
        .isCloseTo(calc().number("12*RATE(36,200,-17726,9137)"), within(1e-7));
  }

  @Property(seed = "2")
  void aTypedCurveIsPositiveAndNeverRises(
      @ForAll @DoubleRange(min = -3, max = 3) double a,
      @ForAll @DoubleRange(min = -2000, max = 0) double b,
      @ForAll @DoubleRange(min = 100, max = 90_000) double c,
      @ForAll @IntRange(min = 0, max = 600) int oldest) {
    assertNeverRises(oldest == 0 ? Grid.row(a, b, c) : Grid.row(a, b, c, oldest), "", "");
  }

  @Property(seed = "3", tries = 25)
  void aFittedIndexIsPositiveAndNeverRises(
      @ForAll long seed, @ForAll @IntRange(min = 100, max = 400) int rows) {
    // Curves on a handful of rows take every shape.
    Grid model = call("VE_FIT", Grid.load(new SyntheticAppraisals(rows, seed)), "min_count=3");
    String handle = (String) call("RECOUP_MODEL", model).get(0, 0);
    ModelTable.parse(model)
        .section("curves")
        .entries()
        .forEach(
            entry -> assertNeverRises(handle, entry.get("make").text(), entry.get("model").text()));
  }

  private static void assertNeverRises(Object index, String make, String model) {
    Grid ages = column(IntStream.range(0, 500).mapToObj(step -> step * 0.75).toList());
    List<Double> values =
        call("VE_INDEXVALUE", index, ages, "", "", make, model).stream()
            .map(Double.class::cast)
            .toList();
    assertThat(values)
        .hasSize(500)
        .allMatch(value -> value > 0)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Property(seed = "4")
  void everySecuredLgdIsAShare(
      @ForAll @DoubleRange(min = 0, max = 10) double ltv,
      @ForAll @DoubleRange(min = 0, max = 3) double rr,
      @ForAll @DoubleRange(min = 0, max = 1) double sd,
      @ForAll @Size(4) List<@DoubleRange(min = -50, max = 50) Double> coefficients) {
    assertThat(number("LGD_NAIVE", ltv, rr)).isBetween(0.0, 1.0);
    assertThat(number("LGD_NORMAL", ltv, rr, sd))
        .isBetween(number("LGD_NAIVE", ltv, rr) - 1e-12, 1.0);
    assertThat(number("LGD_TWOSTAGE", column(coefficients), ltv)).isBetween(0.0, 1.0);
    assertThat(number("LGD_TWOSTAGE", "DEMO", ltv)).isBetween(0.0, 1.0);
  }

  @Property(seed = "5")
  void everyPublishedLgdIsAShare(
      @ForAll @IntRange(min = 0, max = 900) int months,
      @ForAll @IntRange(min = 0, max = 200) int dti,
      @ForAll @IntRange(min = 250, max = 900) int fico,
      @ForAll @DoubleRange(min = 0, max = 1) double cost,
      @ForAll @DoubleRange(min = 0, max = 0.99) double rate) {
    assertThat(number("LGD_CHARGEOFF", months % 50, dti, fico, "", "", cost, rate))
        .isBetween(0.0, 1.0);
    assertThat(number("LGD_PERFORMING", months, dti, fico)).isBetween(0.0, 1.0);
  }

  @Property(seed = "6")
  void riskNeverFallsWithLtvNorRisesWithFico(
      @ForAll @DoubleRange(min = 0, max = 250) double ltv,
      @ForAll @DoubleRange(min = 250, max = 850) double fico,
      @ForAll @DoubleRange(min = 0, max = 50) double step) {
    double risk = number("RISKINDEX", ltv, fico, "POINTS");
    assertThat(number("RISKINDEX", ltv + step, fico, "POINTS")).isBetween(risk, 1.0);
    assertThat(number("RISKINDEX", ltv, fico + step, "POINTS")).isBetween(0.0, risk);
  }

  @Property(seed = "7", tries = 50)
  void aRangeCallEqualsItsSingleCalls(
      @ForAll @Size(min = 1, max = 20) List<@DoubleRange(min = 0, max = 10) Double> ltvs,
      @ForAll boolean ratio) {
    String unit = ratio ? "RATIO" : "POINTS";
    assertThat(call("RISKINDEX", column(ltvs), 640, unit).stream().toList())
        .isEqualTo(ltvs.stream().map(ltv -> number("RISKINDEX", ltv, 640, unit)).toList());
  }
}
