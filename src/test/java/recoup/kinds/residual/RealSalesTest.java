package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static recoup.testing.Run.recoup;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.Quantity;
import recoup.table.file.Progress;
import recoup.table.file.TableFiles;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;
import recoup.testing.RealData;
import recoup.testing.Run;

/** Real auction sales, FRED's downloads and the Federal Reserve's scenarios. */
class RealSalesTest {
  private static final String JOINED = "vehicles/carvana_with_msrp.csv";

  @TempDir Path folder;

  private static Grid load(String name) {
    return TableFiles.load(RealData.file(name), Options.NONE);
  }

  private static ModelTable read(Path file) {
    return ModelTable.parse(TableFiles.load(file, Options.NONE));
  }

  @Test
  void theEnhancedModelBeatsGradientBoostingOnLaterSales() {
    List<List<Object>> table = Fits.rows(Fits.call("AUTOCYCLE_VALIDATE", load(JOINED), "2010-06"));
    assertThat(table.subList(1, 7))
        .extracting(row -> row.get(3))
        .containsExactly(4530.0, 4530.0, 4530.0, 1543.0, 1543.0, 1543.0);
    assertThat((Double) table.get(1).get(4))
        .as("NumPy's lstsq")
        .isCloseTo(0.5544936212565237, within(1e-9));
    assertThat((Double) table.get(4).get(4)).as("champion").isCloseTo(0.33, within(0.04));
    assertThat((Double) table.get(5).get(4)).as("challenger").isBetween(0.2, 0.5);
    assertThat((Double) table.get(6).get(4))
        .as("enhanced, over peer_boosting.py's best")
        .isGreaterThan(0.7895);
  }

  @Test
  void withoutItsVintageTermTheChampionIsPlainLeastSquares() {
    Grid sales = load(JOINED);
    ModelTable model = Fits.fit(sales, "until=2010-06");
    List<List<Object>> later = Fits.rows(sales);
    later.subList(1, later.size()).removeIf(row -> row.get(0).toString().compareTo("2010-07") < 0);
    later.subList(1, later.size()).forEach(row -> row.set(2, "no such model"));
    double[] forecasts = Fits.numbers("AUTOCYCLE_PTM", Fits.handle(model), Grid.ofRows(later));
    double[] actual =
        later.stream()
            .skip(1)
            .mapToDouble(row -> (Double) row.get(5) / (Double) row.get(6))
            .toArray();
    double mean = Arrays.stream(actual).average().orElseThrow();
    double errors =
        IntStream.range(0, actual.length)
            .mapToDouble(i -> Math.pow(actual[i] - forecasts[i], 2))
            .sum();
    double total = Arrays.stream(actual).map(x -> Math.pow(x - mean, 2)).sum();
    assertThat(1 - errors / total).as("NumPy's lstsq").isCloseTo(0.3249274424, within(0.001));
  }

  @Test
  void theRawFileFitsWithACatalogueAndItsAgeInYearsIsNotRead() {
    Path out = folder.resolve("model.csv");
    Run run =
        recoup(
                "fit",
                "autocycle",
                RealData.file("vehicles/carvana_auction_2009-10_14597.csv"),
                "--catalogue",
                RealData.file("vehicles/msrp_car_features_11914.csv"),
                "--option",
                "model=ModelSimple",
                "-o",
                out)
            .ok();
    // 6,073 of 14,597 is the count in the file that was joined independently.
    assertThat(run.err())
        .contains("6073 rows used", "8524 of 14597 sales (58%) have no match", "exact")
        .doesNotContain("VehicleAge");
    ModelTable model = read(out);
    assertThat(
            Fits.number(model.section("matches").entry("exact"), "rows")
                + Fits.number(model.section("matches").entry("nearest"), "rows"))
        .isEqualTo(6073);
    assertThat(model.section("summary").item("oldest_months").number(Quantity.ANY))
        .as("a 2001 in December 2010")
        .isEqualTo(131);
    assertThat(model.section("catalogue").headers()).contains("fuel", "drive", "body");
  }

  @Test
  void aFileWithoutDatesIsRefusedWithAllThatItLacks() {
    Run run =
        recoup(
            "fit",
            "autocycle",
            RealData.file("vehicles/kuiper_kbb_2005_gm.csv"),
            "-o",
            folder.resolve("model.csv"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("no column for sale_date, model_year", "and so no age");
  }

  @Test
  void theAuctionFileLacksOnlyAnMsrpAndFitsWithTheCatalogue() {
    Path sales = RealData.file("vehicles/auction_us_2014-15_head99_currency_text.csv");
    Path out = folder.resolve("model.csv");
    assertThat(recoup("fit", "autocycle", sales, "--option", "method=champion", "-o", out).err())
        .contains("no column for msrp (the list price when new, which a catalogue can supply");
    Path catalogue = RealData.file("vehicles/msrp_car_features_11914.csv");
    assertThat(recoup("fit", "autocycle", sales, "--catalogue", catalogue, "-o", out).ok().err())
        .contains(
            "99 rows read",
            "sale_date=saledate; price=sellingprice; model_year=year; mileage=odometer")
        .doesNotContain("mmr", "dropped");
    assertThat(read(out).section("summary").item("first_sale").text())
        .as("the file's earliest date")
        .isEqualTo("201412");
    assertThat(recoup("score", out, sales, "-o", folder.resolve("scores.csv")).err())
        .as("all but three that the catalogue lacks, and one sold above its MSRP")
        .contains("95 rows scored");
  }

  /** Each expected value is a line of its file. A quarter's value holds for its three months. */
  @ParameterizedTest
  @CsvSource({
    "UNRATE, unemployment, 2015-12, 5.0",
    "DSPIC96, income, 2015-12, 14060.2",
    "TDSP, debt_service, 2015-12, 9.882253",
    "TOTALSA, new_sales, 2015-12, 17.492",
    "AISRSA, inventory_sales, 2015-10, 2.504",
    "CUSR0000SETB01, gas, 2015-12, 190.765",
    "CUSR0000SETA02, used_index, 2015-12, 143.955",
    "fredgraph_5_series, gas, 2015-12, 190.765",
    "fed_2022_table_2a_baseline_domestic, unemployment, 2022-05, 3.8",
    "fed_2022_table_3a_severely_adverse_domestic, unemployment, 2022-05, 8.1"
  })
  void eachMacroFileServesAsAScenario(String file, String series, String month, double level) {
    List<List<Object>> path =
        Fits.rows(Fits.call("AUTOCYCLE_SCENARIO", "DEMO", load("macro/" + file + ".csv")));
    int column = path.get(0).indexOf(series);
    assertThat(path)
        .filteredOn(row -> row.get(0).equals(month))
        .extracting(row -> row.get(column))
        .containsExactly(level);
  }

  @Test
  void aSupervisoryScenarioIsNoHistory() {
    Grid severe = load("macro/fed_2022_table_3a_severely_adverse_domestic.csv");
    assertThatThrownBy(() -> Fits.fit(load(JOINED), "macro_terms=TRUE", severe))
        .hasMessageContainingAll("unemployment starts in 2022-01", "add the earlier months");
  }

  @Test
  void theFredFilesLoadTogether() {
    CellSource[] files =
        Stream.of(
                "UNRATE",
                "DSPIC96",
                "TDSP",
                "TOTALSA",
                "AISRSA",
                "CUSR0000SETB01",
                "CUSR0000SETA02",
                "fredgraph_5_series")
            .map(
                name ->
                    TableFiles.open(
                        RealData.file("macro/" + name + ".csv"), Options.NONE, Progress.NONE))
            .toArray(CellSource[]::new);
    ModelTable model = Fits.fit(load(JOINED), "macro_terms=TRUE", files);
    assertThat(Fits.log(model))
        .contains(
            "gas is in more than one table; the later, macro table 8, wins",
            "may go wild",
            "are not read: CUSR0000SETA01, MPRIME, DAUPSA, TOTALNSA.");
    Section macro = model.section("macro");
    assertThat(macro.headers())
        .containsExactly(
            "date",
            "used_index",
            "unemployment",
            "inventory_sales",
            "gas",
            "new_sales",
            "income",
            "debt_service");
    assertThat(Fits.number(macro.entry("200910"), "unemployment"))
        .as("the published peak")
        .isEqualTo(10);
    assertThat(Fits.number(macro.entry("200912"), "debt_service"))
        .isEqualTo(Fits.number(macro.entry("200910"), "debt_service"));
  }

  @Test
  void aLuxuryCarIsWorthLessInTheSeverelyAdverseScenario() {
    Grid severe = load("macro/fed_2022_table_3a_severely_adverse_domestic.csv");
    Grid baseline = load("macro/fed_2022_table_2a_baseline_domestic.csv");
    for (String car : List.of("2015 Mercedes-Benz SL", "2020 BMW 3 Series", "2016 Lexus RX 350")) {
      assertThat(Fits.ptm("DEMO", car, "2023-06", severe))
          .isLessThan(0.9 * Fits.ptm("DEMO", car, "2023-06", baseline));
    }
    Grid path = Fits.call("AUTOCYCLE_SCENARIO", "DEMO", severe);
    assertThat(path.get(3, 0)).isEqualTo("2022-03");
    assertThat(path.get(3, 2)).as("unemployment in 2022 Q1").isEqualTo(7.0);
    assertThat((Double) path.get(4, 6) / (Double) path.get(3, 6))
        .as("income at -7.5% a year")
        .isCloseTo(Math.pow(0.925, 1.0 / 12), within(1e-12));
  }
}
