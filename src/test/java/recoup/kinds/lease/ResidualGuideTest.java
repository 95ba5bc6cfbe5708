package recoup.kinds.lease;

import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import org.junit.jupiter.api.Test;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;

/** A guide's cells are the forecasts that AUTOCYCLE_PTM gives one at a time. */
class ResidualGuideTest {
  private static final Formulas CARS =
      calc()
          .with(
              "cars",
              cells(
                  "make,model,model_year,mileage",
                  "Honda,Civic,2016,",
                  "Yugo,GV,2016,",
                  ",,,",
                  "Jeep,Wrangler,2014,35700",
                  ",,,"));

  @Test
  void eachCarStartsNewOrWithItsMileageAndABadOneFailsAlone() {
    Grid guide =
        CARS.any("AUTOCYCLE_GUIDE(\"DEMO\",cars,\"2016-01\",{24,39},{10000;15000},\"RECESSION\")");
    assertThat(guide.line(0))
        .containsExactly("vehicle", "allowance", 24.0, 39.0, "msrp", "error_reason", "caution");
    assertThat(guide.rows()).isEqualTo(9);
    assertThat(guide.line(2)).startsWith("2016 Honda Civic", 15_000.0);
    assertThat(guide.get(2, 3))
        .isEqualTo(ptm("make=Honda; model=Civic; model_year=2016; mileage=0", "2019-04", 15_000));
    assertThat(guide.get(3, 2)).isInstanceOf(Failure.class);
    assertThat(guide.get(3, 5)).asString().contains("not in the model's catalogue");
    assertThat(guide.line(5)).containsOnly("");
    assertThat(guide.get(7, 2))
        .isEqualTo(
            ptm("make=Jeep; model=Wrangler; model_year=2014; mileage=35700", "2018-01", 10_000));
  }

  @Test
  void aGuideThatCannotBeMeantGivesAReason() {
    CARS.assertFails(
        "AUTOCYCLE_GUIDE(\"DEMO\",cars,\"2016-01\",{24,3.5},12000)",
        ErrorKind.NUM,
        "terms (column 2) is 3.5");
    CARS.assertFails(
        "AUTOCYCLE_GUIDE(\"DEMO\",cars,\"2016-01\",36,12)", ErrorKind.NUM, "such as 12000");
    CARS.assertFails(
        "AUTOCYCLE_GUIDE(\"DEMO\",cars,\"2016-01\",,12000)", ErrorKind.VALUE, "terms is blank");
    CARS.assertFails(
        "AUTOCYCLE_GUIDE(\"DEMO\",cars,\"2012-01\",24,12000,\"RECESSION\")",
        ErrorKind.NUM,
        "give its start");
  }

  private static double ptm(String car, String date, int miles) {
    return calc()
        .number(
            "AUTOCYCLE_PTM(\"DEMO\",\""
                + car
                + "; as_of=2016-01\",\""
                + date
                + "\",\"RECESSION\","
                + miles
                + ")");
  }
}
