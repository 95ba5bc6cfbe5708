package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;

/**
 * Any vehicle or scenario gives a forecast or a reasoned failure. The inputs are sound ones,
 * damaged at random.
 */
class AnyInputTest {
  private static final int TRIES = 1500;
  private static final String CAR =
      "make=Jeep; model=Wrangler; model_year=2014; mileage=36000; as_of=2016-01";
  private static final List<String> TEXTS =
      List.of(
          CAR,
          CAR + "; msrp=$22,395; liters=3.6L; doors=4D; region=CA",
          "2014 Jeep Wrangler",
          "1FTPW14V89F",
          "year=2015; msrp=30000; segment=Van; odometer (km)=58,000");
  private static final List<String> NAMES =
      List.of("RECESSION", "OIL + CREDIT 2017-03", "s4 Jan-16", "BASELINE 2014 Q1");
  private static final List<Grid> RANGES =
      List.of(
          Formulas.cells(
              "Make,Model,Year,Odometer,As Of,Fuel",
              "Jeep,Wrangler,2014,36000,42370,gas",
              "Ford,F-150,2012,80000 km,2016-01,"),
          Formulas.cells(
              "item,value", "model,Jeep Wrangler", "year,2014", "mileage,36000", "msrp,22395"),
          Grid.row(TEXTS.toArray()));
  private static final List<Grid> TABLES =
      List.of(
          Formulas.cells(
              "date,unemployment,gas", "2016-01,5.5,210", "2016-02,6,.", "2016-03,7,230"),
          Formulas.cells(
              "Date,Unemployment rate,Real disposable income growth",
              "2016 Q1,7,-3.4",
              "2016 Q2,8.1,-7.5"),
          Formulas.cells(
              "DATE,TOTALSA,registrations",
              "1/1/2016,17,1400",
              "2/1/2016,16,1300",
              "3/1/2016,15,1200"),
          Grid.row(NAMES.toArray()));
  private static final List<Object> ODD_CELLS =
      List.of(
          "",
          " ",
          "=",
          ";",
          "+",
          "\n",
          "\0",
          "\ud83d",
          "\u0663",
          "\u00a0",
          "%s",
          "NA",
          "NaN",
          "Infinity",
          "1e999",
          "1e-320",
          "k",
          "km",
          "1.234",
          "01/02/2016",
          "2200-12",
          "1900-01",
          "vin",
          "date",
          "mileage=",
          "income_growth",
          "9".repeat(500),
          "OIL+".repeat(5000),
          true,
          0.0,
          -1.0,
          0.5,
          2014.0,
          73_415.0,
          3e9,
          Double.MIN_VALUE,
          Double.MAX_VALUE,
          Failure.inCell(ErrorKind.NA),
          Failure.inCell(ErrorKind.DIV0));

  private final Random random = new Random(8);

  @Test
  void vehiclesAsText() {
    check(() -> Fits.call("AUTOCYCLE_VALUE", "DEMO", damaged(pick(TEXTS)), "2018-01"));
  }

  @Test
  void vehiclesInRanges() {
    check(() -> Fits.call("AUTOCYCLE_VALUE", "DEMO", damaged(pick(RANGES)), "2018-01"));
  }

  @Test
  void vehiclesFromLabels() {
    check(
        () -> {
          Grid table = damaged(RANGES.get(0));
          Grid text =
              Fits.call("AUTOCYCLE_VEHICLE", Grid.row(table.line(0)), Grid.row(table.line(1)));
          return text.get(0, 0) instanceof Failure
              ? text
              : Fits.call("AUTOCYCLE_VALUE", "DEMO", text, "2018-01");
        });
  }

  @Test
  void scenariosByName() {
    check(() -> Fits.call("AUTOCYCLE_VALUE", "DEMO", CAR, "2018-01", damaged(pick(NAMES))));
  }

  @Test
  void scenariosInRanges() {
    check(() -> Fits.call("AUTOCYCLE_VALUE", "DEMO", CAR, "2017-02", damaged(pick(TABLES))));
  }

  /** Both outcomes must be common, or the damage is too light or too heavy to show anything. */
  private static void check(Supplier<Grid> call) {
    int values = 0;
    int failures = 0;
    for (int i = 0; i < TRIES; i++) {
      for (Object cell : call.get().stream().toList()) {
        if (cell instanceof Failure failure) {
          // The second phrase is what a result that is not finite turns into.
          assertThat(failure.reason())
              .as("try %s", i)
              .doesNotContain("unexpected fault", "too large or undefined")
              .matches("(?s).{20,}[.?)]");
          failures++;
        } else if (!Cells.isBlank(cell)) {
          assertThat((Double) cell).as("try %s", i).isFinite().isNotNegative();
          values++;
        }
      }
    }
    assertThat(List.of(values, failures)).allMatch(count -> count > TRIES / 20);
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private String damaged(String sound) {
    StringBuilder text = new StringBuilder(sound);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      String instead =
          switch (random.nextInt(4)) {
            case 0 -> Cells.text(Cells.of(pick(ODD_CELLS)));
            case 1 -> String.valueOf((char) random.nextInt(random.nextBoolean() ? 128 : 65_536));
            case 2 -> String.valueOf(random.nextInt(10));
            default -> "";
          };
      text.replace(at, at + random.nextInt(3), instead);
    }
    return text.toString();
  }

  private Grid damaged(Grid sound) {
    List<List<Object>> rows = Fits.rows(sound);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      List<Object> row = pick(rows);
      int column = random.nextInt(row.size());
      switch (random.nextInt(8)) {
        case 0 -> Collections.shuffle(rows, random);
        case 1 -> rows.add(random.nextInt(rows.size() + 1), new ArrayList<>(row));
        case 2 -> rows = new ArrayList<>(rows.subList(0, 1 + random.nextInt(rows.size())));
        case 3, 4 -> row.set(column, damaged(Cells.text(Cells.of(row.get(column)))));
        default -> row.set(column, pick(ODD_CELLS));
      }
    }
    return Grid.ofRows(rows);
  }
}
