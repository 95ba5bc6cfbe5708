package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.kinds.residual.Fits.ptm;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.kinds.Models;
import recoup.sample.SyntheticMacro;
import recoup.sample.SyntheticSales;
import recoup.stats.Logit;
import recoup.table.cell.Cells;
import recoup.testing.Formulas;

/** The published experiments, on the synthetic model. Expected directions are the paper's. */
class DemoTest {
  private static final String START = "2016-01";
  private static final String SPIKE = "2016-12";
  private static final String END = "2019-12";

  private static String car(int year, String name) {
    return "as_of=2016-01; model_year=" + year + "; model=" + name;
  }

  private static double driven(String car, String date, String usage) {
    return ptm("DEMO", car, date, "", usage);
  }

  /** A scenario's forecast over the baseline's. */
  private static double under(String scenario, String car, String date) {
    return ptm("DEMO", car, date, scenario) / ptm("DEMO", car, date);
  }

  @Test
  void isTheOrdinaryFitOfTheSamples() {
    List<List<Object>> fresh =
        Fits.rows(
            Fits.fit(
                    new SyntheticSales(120_000, 1),
                    "max_mileage=1000000",
                    new SyntheticMacro(120, 1))
                .asSynthetic()
                .toGrid());
    List<List<Object>> saved = Fits.rows(Models.demo(ResidualKind.INSTANCE).table().toGrid());
    String stale = "DEMO is stale; rebuild it as docs/maintainers/extending.md says";
    assertThat(saved.size()).as(stale).isEqualTo(fresh.size());
    for (int row = 0; row < saved.size(); row++) {
      for (int column = 0; column < saved.get(row).size(); column++) {
        Object cell = saved.get(row).get(column);
        Object expected = fresh.get(row).get(column);
        boolean same =
            cell instanceof Double x && expected instanceof Double y
                ? Math.abs(x - y) <= 1e-10 + 1e-6 * Math.abs(y)
                : Cells.text(cell).equals(Cells.text(expected));
        if (!same) {
          assertThat(cell).as("%s (row %s)", stale, row + 1).isEqualTo(expected);
        }
      }
    }
  }

  @Test
  void isLabelledSynthetic() {
    assertThat(Fits.explained("method", "DEMO", "2013 Honda Accord", START).get(4).toString())
        .contains("SYNTHETIC");
    assertThat(Fits.call("AUTOCYCLE_SCENARIO", "DEMO", "OIL").line(0))
        .anyMatch(cell -> cell.toString().contains("SYNTHETIC"));
    assertThat(Formulas.calc().grid("RECOUP_MODEL(\"DEMO autocycle\")").get(0, 0).toString())
        .contains("synthetic");
  }

  @Test
  void usage() {
    String tundra = car(2013, "Toyota Tundra");
    assertThat(driven(tundra, END, "STABLE") - driven(tundra, END, "INCREASING"))
        .isCloseTo(0.20, within(0.03));
    String civic = car(2005, "Honda Civic");
    assertThat(driven(civic, START, "PARKED")).isCloseTo(0.13, within(0.02));
    assertThat(driven(civic, END, "PARKED")).isCloseTo(0.053, within(0.03));
    assertThat(driven(civic, END, "INCREASING")).isCloseTo(0.02, within(0.015));
    String turbo = car(2013, "Ford Explorer; induction=turbo");
    String plain = car(2013, "Ford Explorer; induction=non-turbo");
    assertThat(driven(turbo, START, "INCREASING") - driven(plain, START, "PARKED"))
        .isCloseTo(0.05, within(0.015));
    assertThat(driven(turbo, SPIKE, "INCREASING")).isLessThan(driven(plain, SPIKE, "PARKED"));
    String legacy = car(2014, "Subaru Legacy");
    assertThat(driven(legacy, END, "PARKED") - driven(legacy, END, "STABLE"))
        .isCloseTo(0.10, within(0.02));
  }

  @Test
  void oil() {
    List<String> cars =
        List.of(car(2010, "Toyota Prius"), car(2013, "Toyota Corolla"), car(2009, "Ford F150"));
    cars.forEach(car -> assertThat(ptm("DEMO", car, START)).isCloseTo(0.40, within(0.03)));
    assertThat(ptm("DEMO", cars.get(0), SPIKE, "OIL")).isGreaterThan(0.5);
    assertThat(ptm("DEMO", cars.get(1), SPIKE, "OIL"))
        .isCloseTo(ptm("DEMO", cars.get(1), START), within(0.02));
    assertThat(under("OIL", cars.get(2), SPIKE)).isLessThan(0.8);
    String hybrid = car(2012, "Toyota Camry; fuel=hybrid");
    String gas = car(2012, "Toyota Camry; fuel=gas");
    assertThat(ptm("DEMO", hybrid, START)).isGreaterThan(ptm("DEMO", gas, START));
    assertThat(under("OIL", hybrid, SPIKE)).isGreaterThan(under("OIL", gas, SPIKE) + 0.05);
  }

  @ParameterizedTest
  @CsvSource({
    "OIL, 2016-01, false",
    "OIL, 2016-12, true",
    "OIL, 2017-12, false",
    "BASELINE, 2017-06, false",
    "BASELINE, 2017-12, true"
  })
  void theVoltAndTheExplorerSwap(String scenario, String date, boolean voltLeads) {
    assertThat(
            ptm("DEMO", car(2014, "Chevy Volt"), date, scenario)
                > ptm("DEMO", car(2012, "Ford Explorer"), date, scenario))
        .isEqualTo(voltLeads);
  }

  @Test
  void recession() {
    String roadster = car(2012, "Mercedes SL");
    String camry = car(2010, "Toyota Camry");
    List.of(roadster, camry)
        .forEach(car -> assertThat(ptm("DEMO", car, START)).isCloseTo(0.45, within(0.02)));
    assertThat(under("RECESSION", roadster, "2017-12")).isLessThan(0.7);
    assertThat(under("RECESSION", camry, "2017-12")).isCloseTo(1, within(0.05));
    String jeep = car(2014, "Jeep Wrangler");
    String lexus = car(2013, "Lexus RX350");
    List.of("RECESSION", "OIL")
        .forEach(
            stress ->
                assertThat(under(stress, lexus, SPIKE)).isLessThan(under(stress, jeep, SPIKE)));
  }

  @Test
  void theQualityDistributionMovesLeft() {
    for (double quality : new double[] {0.01, 0.25, 0.5, 0.75, 0.99}) {
      assertThat(ptm("DEMO", "1FTPW14V89F", "2019-01", "", "", quality))
          .isLessThan(ptm("DEMO", "1FTPW14V89F", START, "", "", quality) - 0.05);
    }
  }

  @ParameterizedTest
  @CsvSource({"Ford Explorer, -1", "Toyota Prius, 1"})
  void theVintageTermRisesButDearerGasMattersMore(String name, double direction) {
    double[] terms =
        IntStream.rangeClosed(2017, 2020)
            .mapToDouble(
                year -> (Double) Fits.explained("vintage", "DEMO", year + " " + name, END).get(3))
            .toArray();
    assertThat(terms).isSorted().doesNotHaveDuplicates();
    // Each at the same age: January before its model year.
    double change =
        Logit.logit(ptm("DEMO", "2018 " + name, "2017-01"))
            - Logit.logit(ptm("DEMO", "2017 " + name, START));
    assertThat(Math.signum(change)).isEqualTo(direction);
    assertThat(Math.abs(change - (terms[1] - terms[0]))).isGreaterThan(terms[1] - terms[0]);
  }

  @Test
  void thePublishedQuestionsAreOneFormulaEach() {
    Formulas calc = Formulas.calc();
    double[] audi =
        calc
            .grid(
                "AUTOCYCLE_VALUE(\"DEMO\", \"make=Audi; model=Q5; model_year=2012; exterior=black;"
                    + " interior=tan; mileage=42000; as_of=2016-01; region=California\","
                    + " \"2016-12\","
                    + " {\"RECESSION+OIL+CREDIT\",\"OIL\",\"RECESSION\",\"CREDIT\",\"BASELINE\"},"
                    + " 12000, 0.8)")
            .stream()
            .mapToDouble(Double.class::cast)
            .toArray();
    assertThat(audi).hasSize(5).isSorted().doesNotHaveDuplicates();
    assertThat(calc.number("AUTOCYCLE_VALUE(\"DEMO\",\"2013 Honda Accord\",\"2016-03\",,,0.8)"))
        .isGreaterThan(calc.number("AUTOCYCLE_VALUE(\"DEMO\",\"2013 Honda Accord\",\"2016-03\")"));
    assertThat(calc.number("AUTOCYCLE_PTM(\"DEMO\",\"2019 Honda Accord\",\"2022-07\")"))
        .as("as the 2013 at the same age")
        .isCloseTo(
            calc.number("AUTOCYCLE_PTM(\"DEMO\",\"2013 Honda Accord\",\"2016-07\")"), within(0.03));
  }
}
