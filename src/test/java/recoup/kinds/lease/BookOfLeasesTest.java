package recoup.kinds.lease;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;
import recoup.testing.Run;

/** LEASE_BOOK, LEASE_BOOKLOSS and {@code leases}, against the forecasts that they rest on. */
class BookOfLeasesTest {
  private static final String[] LEASES = {
    "id,make,model,model_year,mileage,allowance,maturity,contract_residual",
    "A,Jeep,Wrangler,2014,35700,15000,2018-12,11000",
    "B,Honda,Civic,2015,9000,12000,2017-12,10500",
    "C,honda,CIVIC,2015,9000,12000,2018-12,9000",
    "D,Honda,Civic,2015,9000,12000,2015-06,10500",
    "E,Honda,Civic,2015,9000,12000,2017-12,105000",
    "F,Honda,Civic,2015,9000,12000,soon,10500"
  };
  private static final String JEEP =
      "\"make=Jeep; model=Wrangler; model_year=2014; mileage=35700; as_of=2016-01\"";
  private static final Formulas BOOK = calc().with("leases", cells(LEASES));

  @Test
  void withoutMarketRiskItIsLeaseResidualRisk() {
    Grid rows =
        BOOK.any("LEASE_BOOK(\"DEMO\",leases,\"as_of=2016-01; market_risk=0\",\"RECESSION\")");
    Grid option =
        calc()
            .grid(
                "LEASE_RESIDUALRISK(\"DEMO\"," + JEEP + ",\"2018-12\",11000,\"RECESSION\",15000)");
    assertThat(rows.line(0))
        .containsExactly("value", "expected_loss", "return_probability", "error_reason", "caution");
    assertThat(rows.line(1))
        .startsWith(
            calc().number("AUTOCYCLE_VALUE(\"DEMO\"," + JEEP + ",\"2018-12\",\"RECESSION\",15000)"),
            option.get(0, 0),
            option.get(0, 1),
            "");
    Grid summary = BOOK.grid("LEASE_BOOKLOSS(\"DEMO\",leases,\"as_of=2016-01; market_risk=0\")");
    assertThat(summary.get(1, 7)).as("nothing is then uncertain").isEqualTo(summary.get(1, 5));
  }

  /** The model's last sale is in December 2015, so the market's deviation is the table's 0.139. */
  @Test
  void theMarketIsAveragedOverAsASumOverQualitiesAndMovesWould() {
    int n = 1000;
    Grid qualities =
        Grid.of(
            IntStream.range(0, n)
                .mapToObj(i -> new Object[] {(i + 0.5) / n})
                .toArray(Object[][]::new));
    double[] prices =
        calc()
            .with("q", qualities)
            .grid("AUTOCYCLE_VALUE(\"DEMO\"," + JEEP + ",\"2018-12\",,15000,q)")
            .stream()
            .mapToDouble(Double.class::cast)
            .toArray();
    NormalDistribution market = new NormalDistribution(0, 0.139);
    double[] losses = new double[n];
    for (int i = 0; i < n; i++) {
      double factor = Math.exp(market.inverseCumulativeProbability((i + 0.5) / n));
      losses[i] =
          Arrays.stream(prices).map(p -> p * factor < 11_000 ? 11_250 - p * factor : 0).sum()
              / n
              / Math.pow(1.005, 35);
    }
    Grid summary =
        calc()
            .with("one", cells(LEASES[0], LEASES[1]))
            .grid("LEASE_BOOKLOSS(\"DEMO\",one,\"as_of=2016-01; sale_cost=250; rate=6%\")");
    assertThat((Double) summary.get(1, 5))
        .isCloseTo(Arrays.stream(losses).average().orElseThrow(), withinPercentage(0.05));
    assertThat((Double) summary.get(1, 6))
        .isCloseTo((losses[49] + losses[50]) / 2, withinPercentage(0.15));
    assertThat((Double) summary.get(1, 7))
        .isCloseTo((losses[9] + losses[10]) / 2, withinPercentage(0.15));
  }

  @Test
  void aBadLeaseFailsAloneAndIsCountedInItsGroup() {
    Grid rows = BOOK.any("LEASE_BOOK(\"DEMO\",leases,\"as_of=2016-01\")");
    assertThat(rows.get(4, 1)).isInstanceOf(Failure.class);
    assertThat(rows.get(4, 3))
        .asString()
        .contains("The maturity is 2015-06, before as_of, 2016-01");
    assertThat(rows.get(5, 3)).asString().contains("more than twice the MSRP");
    assertThat(rows.get(6, 3)).asString().contains("maturity in row 7");

    Grid summary =
        BOOK.grid("LEASE_BOOKLOSS(\"DEMO\",leases,\"as_of=2016-01; by=maturity, model\")");
    assertThat(summary.line(0))
        .startsWith(
            "group",
            "leases",
            "left_out",
            "contract_residual",
            "value",
            "expected_loss",
            "loss_95",
            "loss_99");
    assertThat(
            IntStream.range(1, summary.rows())
                .mapToObj(row -> Arrays.asList(summary.line(row)).subList(0, 4)))
        .containsExactly(
            List.of("all", 3.0, 3.0, 30_500.0),
            List.of("2015-06", 0.0, 1.0, 0.0),
            List.of("2017-12", 1.0, 1.0, 10_500.0),
            List.of("2018-12", 2.0, 0.0, 20_000.0),
            List.of("(no date)", 0.0, 1.0, 0.0),
            List.of("Civic", 2.0, 3.0, 19_500.0),
            List.of("Wrangler", 1.0, 0.0, 11_000.0));
    assertThat((Double) summary.get(6, 5))
        .isCloseTo((Double) rows.get(2, 1) + (Double) rows.get(3, 1), within(1e-9));
  }

  @Test
  void furtherScenariosAddColumnsAndDetailSaysWhichHaveNoAnswer() {
    String call = "LEASE_BOOKLOSS(\"DEMO\",leases,\"as_of=2016-01; detail=TRUE\",%s)";
    Grid all = BOOK.grid(call.formatted("{\"BASELINE\";\"MARKET -15%\";\"SLUMP\"}"));
    assertThat(all.line(0)).endsWith("MARKET -15%", "SLUMP");
    assertThat(all.line(1)).endsWith(BOOK.grid(call.formatted("\"MARKET -15%\"")).get(1, 5), "");
    assertThat(table(all, "scenarios").get(2)[6]).asString().contains("no scenario");
    assertThat(table(all, "distribution").stream().mapToDouble(row -> (Double) row[2]).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(table(all, "worst").stream().map(row -> -(Double) row[6]).toList())
        .hasSize(3)
        .isSorted();
    assertThat(table(all, "left_out").stream().map(row -> row[1])).containsExactly(5.0, 6.0, 7.0);
  }

  @Test
  void anAbsEeTapeIsReadAsItIs() {
    Formulas tape =
        calc()
            .with(
                "tape",
                cells(
                    "assetNumber,reportingPeriodEndDate,scheduledTerminationDate,vehicleManufacturerName,vehicleModelName,vehicleModelYear,baseResidualValue,contractResidualValue,zeroBalanceEffectiveDate",
                    "1,01-31-2016,12/2017,HONDA,CIVIC,2015,9000,10500,",
                    "1,02-29-2016,12/2017,HONDA,CIVIC,2015,9000,10500,",
                    "2,01-31-2016,12/2017,HONDA,CIVIC,2015,9000,10500,01/2016"));
    Grid summary = tape.grid("LEASE_BOOKLOSS(\"DEMO\",tape,\"detail=TRUE\")");
    assertThat(summary.line(1)).startsWith("all", 2.0, 1.0, 21_000.0);
    assertThat((Double) summary.get(1, 4))
        .isCloseTo(
            2 * calc().number("AUTOCYCLE_VALUE(\"DEMO\",\"2015 Honda Civic\",\"2017-12\")"),
            within(1e-6));
    assertThat(table(summary, "left_out").get(0)[2]).asString().contains("already ended");
    assertThat(table(summary, "notes").stream().map(row -> row[1].toString()))
        .anyMatch(note -> note.contains("repeated in 1 row"))
        .anyMatch(note -> note.contains("no mileage"));
  }

  @Test
  void aCarWithNoOdometerIsDrivenFromTheStartOfItsLeaseIfItWasNew() {
    Grid rows =
        calc()
            .with(
                "tape",
                cells(
                    "make,model,model_year,originationDate,maturity,residual,allowance,terminationIndicator",
                    "Honda,Civic,2015,12/2014,12/2017,10500,10000,",
                    "Honda,Civic,2015,12/2014,12/2017,10500,,No",
                    "Honda,Civic,2012,12/2014,12/2017,7000,,",
                    "Honda,Civic,2015,12/2018,12/2017,10500,,",
                    "Honda,Civic,2015,12/2014,12/2017,10500,,2"))
            .any("LEASE_BOOK(\"DEMO\",tape,\"as_of=2016-01\")");
    String value =
        "AUTOCYCLE_VALUE(\"DEMO\",\"make=Honda; model=Civic; model_year=%s\",\"2017-12\")";
    // Three years of the allowance, or of the average 11,526 miles. The third car was used.
    List<String> cars = List.of("2015; mileage=30000", "2015; mileage=34578", "2012");
    for (int i = 0; i < cars.size(); i++) {
      assertThat((Double) rows.get(i + 1, 0))
          .isCloseTo(calc().number(value.formatted(cars.get(i))), within(1e-6));
    }
    assertThat(rows.get(4, 3)).asString().contains("is 2018-12, after the maturity");
    assertThat(rows.get(5, 3)).asString().contains("already ended");
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          9000,12000,2017-12,1050   | contract_residual 1050 is under a quarter of the forecast
          9000,12000,2017-12,30000  | contract_residual 30000 is over twice the forecast
          9000,36000,2017-12,10500  | it may be for the whole term
          9000,1000,2017-12,10500   | it may be for a month
          2500,,2017-12,10500       | driven only 1250 miles a year
          """)
  void aLikelySlipIsValuedWithACaution(String ending, String phrase) {
    Grid rows =
        calc()
            .with("two", cells(LEASES[0], LEASES[2], "G,Honda,Civic,2015," + ending))
            .grid("LEASE_BOOK(\"DEMO\",two,\"as_of=2016-01\")");
    assertThat(rows.get(1, 4)).isEqualTo("");
    assertThat(rows.get(2, 4)).asString().contains(phrase);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rate=0.05                                    | VALUE | discounts to as_of
          as_of=2016-01; rate=5                        | NUM   | such as 0.05 for 5%
          as_of=2016-01; turn_in=70                    | NUM   | turn_in is 70
          as_of=2016-01; sale_cost=0.02                | NUM   | looks like a share
          as_of=2016-01; by=modle                      | VALUE | did you mean model?
          as_of=2016-01; paths=10                      | NUM   | paths is 10
          as_of=2016-01; market_rsk=0                  | VALUE | did you mean market_risk?
          as_of=2030-01                                | VALUE | No lease could be valued, of 6
          """)
  void optionsThatCannotBeMeantGiveAReason(String options, ErrorKind kind, String phrase) {
    BOOK.assertFails("LEASE_BOOKLOSS(\"DEMO\",leases,\"" + options + "\")", kind, phrase);
  }

  @Test
  void theBaselineNeverPassesForAStress() {
    Formulas early =
        calc()
            .with(
                "early",
                cells(
                    "make,model,model_year,maturity,contract_residual",
                    "Honda,Civic,2012,2015-06,9000"));
    early.assertFails("LEASE_BOOK(\"DEMO\",early,,\"RECESSION\")", ErrorKind.NUM, "give its start");
    assertThat(
            BOOK.any("LEASE_BOOK(\"DEMO\",leases,\"as_of=2016-01\",\"RECESSION 2018-03\")")
                .get(2, 4))
        .asString()
        .contains("the scenario has no effect");
  }

  @Test
  void theCommandPrintsTheSummaryAndWritesTheRows(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("leases.csv"), List.of(LEASES));
    Path out = folder.resolve("rows.csv");
    String options = "as_of=2016-01; by=make; scenario=OIL";
    Run run = Run.recoup("leases", "DEMO", file, "--option", options, "-o", out);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .contains("3 leases valued", "3 leases left out", "first in row 5", "synthetic");
    assertThat(run.out())
        .isEqualTo(
            Run.recoup("calc", "LEASE_BOOKLOSS(\"DEMO\",x,\"" + options + "\")", "x=" + file)
                .ok()
                .out())
        .isEqualTo(Run.recoup("leases", "DEMO", file, "--option", options).out());
    List<String> rows = Files.readAllLines(out);
    assertThat(rows).hasSize(7);
    assertThat(rows.get(0))
        .endsWith("contract_residual,value,expected_loss,return_probability,error_reason,caution");

    assertThat(Run.recoup("leases", "DEMO", file, "-o", file).err()).contains("is also read");
    assertThat(Files.readAllLines(file)).containsExactly(LEASES);
  }

  /** The rows of one of the tables that {@code detail} adds. */
  private static List<Object[]> table(Grid all, String name) {
    return IntStream.range(0, all.rows())
        .mapToObj(all::line)
        .dropWhile(row -> !row[0].equals("[" + name + "]"))
        .skip(2)
        .takeWhile(row -> !row[0].equals(""))
        .toList();
  }
}
