package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.kinds.residual.Fits.call;
import static recoup.kinds.residual.Fits.numbers;
import static recoup.kinds.residual.Fits.ptm;
import static recoup.testing.Run.recoup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Formulas;
import recoup.testing.Run;

/** Vehicles, usage, scenarios, the return option and scoring. Expected values are by hand. */
class ForecastInputsTest {
  private static final String JEEP =
      "make=Jeep; model=Wrangler; model_year=2014; mileage=36000; as_of=2016-01";

  @Test
  void everyFormOfAVehicleGivesTheSameForecast() {
    double expected = ptm("DEMO", JEEP, "2018-01");
    Grid table =
        Formulas.cells(
            "Leases,,,,,",
            "id,Make,Model,Year,Odometer,As Of",
            "7,JEEP,wrangler,2014,36000,2016-01-31",
            ",,,,,",
            "8,Jeep,Nope,2014,1,2016-01");
    Grid results = call("AUTOCYCLE_PTM", "DEMO", table, "2018-01");
    assertThat(results.stream().limit(2)).containsExactly(expected, "");
    assertThat(results.get(2, 0)).isInstanceOf(Failure.class);
    Grid block =
        Formulas.cells(
            "item,value",
            "make,Jeep",
            "model,Wrangler",
            "model year,2014",
            "mileage,36000",
            "as_of,42370",
            "fuel,");
    assertThat(ptm("DEMO", block, "2018-01")).isEqualTo(expected);
    Grid texts =
        call(
            "AUTOCYCLE_VEHICLE",
            Grid.row(table.line(1)),
            Grid.of(new Object[][] {table.line(2), table.line(3)}));
    assertThat(texts.stream())
        .containsExactly(
            "make=JEEP; model=wrangler; model_year=2014; mileage=36000; as_of=2016-01", "");
    assertThat(call("AUTOCYCLE_PTM", "DEMO", texts, "2018-01").stream())
        .containsExactly(expected, "");
    assertThat(ptm("DEMO", JEEP + "; sale_date=2018-01-20")).isEqualTo(expected);
    assertThat(numbers("AUTOCYCLE_VALUE", "DEMO", JEEP, "2018-01"))
        .as("the published MSRP")
        .containsExactly(expected * 22_395);
  }

  @Test
  void aVinNamesAVehicleWhateverItsCheckDigit() {
    assertThat(
            numbers(
                "AUTOCYCLE_PTM",
                "DEMO",
                Formulas.cells("VIN,id", "1FTPW14V89F,1", "1ftpw14vx9fa12345,2"),
                "2016-01"))
        .containsOnly(ptm("DEMO", "1FTPW14V89F", "2016-01"));
    assertThat(Fits.explained("model_year", "DEMO", "1FTPW14V89F", "2016-01").subList(2, 5))
        .containsExactly(2009.0, "", "from the catalogue: VIN 1FTPW14V*9F");
  }

  /** The Jeep is 36 months old at its reading, so it has done 12,000 miles a year. */
  @ParameterizedTest
  @CsvSource({
    "STABLE, 2018-01, 12000",
    "INCREASING, 2016-02, 12323",
    "INCREASING, 2020-01, 27504",
    "increasing, 2022-01, 27504",
    "PARKED, 2019-01, 6000",
    "15000, 2019-01, 13500",
    "PARKED, 2015-01, 12000"
  })
  void usageRunsFromTheReading(String usage, String date, double mpy) {
    assertThat((Double) Fits.explained("mpy", "DEMO", JEEP, date, "", usage).get(2))
        .isCloseTo(mpy, within(1e-9));
  }

  @Test
  void withoutAReadingsDateTheMileageIsThatOnTheDate() {
    assertThat(
            Fits.explained(
                    "mpy", "DEMO", "model=Jeep Wrangler; model_year=2014; mileage=36000", "2019-01")
                .get(2))
        .isEqualTo(6000.0);
    assertThat(Fits.explained("mpy", "DEMO", "2014 Jeep Wrangler", "2019-01").get(2))
        .isEqualTo(11_526.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "1ZZZZ14V89F","2016-01"                                  | NA    | VIN "1ZZZZ14V89F" is not in the model's catalogue
          "vin=1FTPW14V89F; model_year=2012","2016-01"             | NA    | is a 2009 Ford F-150
          "make=Honda; model=Acord; model_year=2013","2016-01"     | NA    | not in the model's catalogue (the nearest is Honda Accord)
          "2003 Chevrolet Volt","2016-01"                          | NA    | model years 2011 to 2016
          "make=Honda; model=Accord","2016-01"                     | VALUE | no model_year
          "make=Honda; modle=Accord","2016-01"                     | VALUE | did you mean model?
          "2013 Honda Accord"                                      | VALUE | no sale_date
          "2003 Honda Accord","2004-01"                            | NUM   | the model's economy runs from 2006-01
          "2022 Honda Accord","2016-12"                            | NUM   | has the model year 2022
          "2013 Honda Accord","2016-01","RECESION"                 | VALUE | did you mean RECESSION?
          "2013 Honda Accord","2016-01",,"PARKED"                  | VALUE | no as_of
          "2013 Honda Accord","2016-01",,"GENTLE"                  | VALUE | STABLE, INCREASING, PARKED
          "2013 Honda Accord","2016-01",,,80                       | NUM   | 0.8 for 80%
          "2013 Honda Accord","2016-01",,,0                        | NUM   | stands for a blank
          "2013 Honda Accord","2016-01",{"date","gas";201601,2.15} | NUM   | units of the model's history
          """)
  void badInputsNameTheirCause(String arguments, ErrorKind kind, String phrase) {
    Formulas.calc().assertFails("AUTOCYCLE_PTM(\"DEMO\"," + arguments + ")", kind, phrase);
  }

  @Test
  void namedScenariosDepartFromTheBaselineAsDocumented() {
    Grid base = call("AUTOCYCLE_SCENARIO", "DEMO", "BASELINE");
    Grid recession = call("AUTOCYCLE_SCENARIO", "DEMO", "S4");
    Grid oil = call("AUTOCYCLE_SCENARIO", "DEMO", "oil");
    assertThat(List.of(base.rows(), base.get(1, 0), base.get(0, 2), base.get(0, 4)))
        .containsExactly(49, "2016-01", "unemployment", "gas");
    assertThat((Double) base.get(13, 4) / (Double) base.get(1, 4)).isCloseTo(1.03, within(1e-12));
    assertThat((Double) recession.get(24, 2) - (Double) base.get(24, 2))
        .isCloseTo(5, within(1e-12));
    assertThat((Double) oil.get(12, 4) / (Double) base.get(12, 4)).isCloseTo(1.65, within(1e-12));
    assertThat((Double) oil.get(30, 4)).isLessThan((Double) base.get(30, 4));
    assertThat((Double) oil.get(30, 2) - (Double) base.get(30, 2)).isCloseTo(2.5, within(1e-12));
    assertThat(ptm("DEMO", JEEP, "2026-12", "RECESSION 2027-01"))
        .isEqualTo(ptm("DEMO", JEEP, "2026-12"));
    assertThat(ptm("DEMO", JEEP, "2028-12", "RECESSION 2027-01"))
        .isLessThan(ptm("DEMO", JEEP, "2028-12"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"RECESSION", "OIL+CREDIT 2017-03", "OIL 2015-06"})
  void aScenariosTableGivesTheSameForecastsAsItsName(String name) {
    Grid dates = Grid.row("2015-12", "2017-08", "2019-01");
    assertThat(
            numbers("AUTOCYCLE_PTM", "DEMO", JEEP, dates, call("AUTOCYCLE_SCENARIO", "DEMO", name)))
        .containsExactly(numbers("AUTOCYCLE_PTM", "DEMO", JEEP, dates, name), within(1e-14));
  }

  @Test
  void whatATableLacksFollowsTheBaselineFromItsLastValue() {
    Grid table =
        Formulas.cells("date,gas,unemployment", "2015-11,300,", "2016-11,,", "2017-02,,9", ",,");
    Grid path = call("AUTOCYCLE_SCENARIO", "DEMO", table, 30);
    Grid base = call("AUTOCYCLE_SCENARIO", "DEMO", "BASELINE 2015-11", 30);
    assertThat(path.get(1, 4)).as("it wins over the history").isEqualTo(300.0);
    assertThat((Double) path.get(26, 4) / (Double) path.get(14, 4)).isCloseTo(1.03, within(1e-12));
    assertThat(List.of(path.get(15, 2), path.get(16, 2), path.get(30, 2), path.get(30, 6)))
        .containsExactly(base.get(15, 2), 9.0, 9.0, base.get(30, 6));
    assertThat(ptm("DEMO", JEEP, "2018-01", Formulas.cells(",", ",")))
        .isEqualTo(ptm("DEMO", JEEP, "2018-01"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {200, 7000, 10_000, 30_000})
  void theReturnOptionIsTheMeanLossOverQuality(double residual) {
    Grid qualities = Grid.row(IntStream.range(0, 5000).mapToObj(i -> (i + 0.5) / 5000).toArray());
    double[] values = numbers("AUTOCYCLE_VALUE", "DEMO", JEEP, "2019-01", "OIL", 15_000, qualities);
    double[] risk = numbers("LEASE_RESIDUALRISK", "DEMO", JEEP, "2019-01", residual, "OIL", 15_000);
    assertThat(risk[0])
        .isCloseTo(
            Arrays.stream(values)
                .map(value -> Math.max(residual - value, 0))
                .average()
                .orElseThrow(),
            within(0.5));
    assertThat(risk[1])
        .isCloseTo(
            Arrays.stream(values).filter(value -> value < residual).count() / 5000.0, within(2e-4));
  }

  @Test
  void aResidualThatIsAShareIsRefused() {
    Formulas.calc()
        .assertFails(
            "LEASE_RESIDUALRISK(\"DEMO\",\"2014 Jeep Wrangler\",\"2019-01\",0.55)",
            ErrorKind.NUM,
            "give an amount");
  }

  @Test
  void scoreGivesWhatTheFunctionsGive(@TempDir Path folder) throws IOException {
    Path book =
        Files.writeString(
            folder.resolve("book.csv"),
            "make,model,year,mileage,allowance,contract_residual\n"
                + "Jeep,Wrangler,2014,36000,15000,10000\n"
                + "Jeep,Nope,2014,1,,\n");
    Path scenario = folder.resolve("oil.csv");
    TableWriter.write(call("AUTOCYCLE_SCENARIO", "DEMO", "OIL"), scenario);
    Path out = folder.resolve("out.csv");
    Run run =
        recoup(
            "score",
            "DEMO autocycle",
            book,
            "--option",
            "date=2019-01",
            "--option",
            "as_of=2016-01",
            "--option",
            "scenario=" + scenario,
            "--option",
            "quality=0.4",
            "-o",
            out);
    assertThat(run.err()).contains("1 row scored", "1 row not scored", "synthetic");
    List<List<Object>> rows = Fits.rows(TableFiles.load(out, Options.NONE));
    double ptm = ptm("DEMO", JEEP, "2019-01", "OIL", 15_000, 0.4);
    double[] risk = numbers("LEASE_RESIDUALRISK", "DEMO", JEEP, "2019-01", 10_000, "OIL", 15_000);
    assertThat(rows.get(1).subList(6, 10)).containsExactly(ptm, ptm * 22_395, risk[0], risk[1]);
    assertThat(rows.get(2).get(10).toString()).contains("not in the model's catalogue");
  }

  @Test
  void samplesOfOneSeedFitTogetherOnTheCommandLine(@TempDir Path folder) {
    Path sales = folder.resolve("sales.csv");
    Path macro = folder.resolve("macro.csv");
    Path model = folder.resolve("model.csv");
    recoup("sample", "sales", "--rows", 3000, "--seed", 9, "-o", sales).ok();
    recoup("sample", "macro", "--rows", 200, "--seed", 9, "-o", macro).ok();
    assertThat(recoup("fit", "autocycle", sales, "--macro", macro, "-o", model).ok().err())
        .doesNotContain("left out", "warning");
    assertThat(recoup("score", model, sales, "-o", folder.resolve("out.csv")).ok().err())
        .contains("3000 rows scored");
  }
}
