package recoup.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.testing.Formulas.calc;
import static recoup.testing.Formulas.cells;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.kinds.Models;
import recoup.kinds.collateral.CollateralKind;
import recoup.kinds.core.LogSections;
import recoup.sample.SyntheticAppraisals;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Table;
import recoup.table.file.Progress;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Formulas;
import recoup.testing.RealData;

/** The rows lie exactly on known curves, so expected values are hand arithmetic. */
class CollateralIndexTest {
  private final List<String> rows =
      new ArrayList<>(List.of("Make,Model,Age (months),Selling Price"));

  private CollateralIndexTest add(String vehicle, int count, int step, DoubleUnaryOperator value) {
    for (int i = 0; i < count; i++) {
      rows.add(vehicle + "," + i * step + "," + value.applyAsDouble(i * step));
    }
    return this;
  }

  private CollateralIndexTest addPickups() {
    return add("Ford,F-150", 61, 2, t -> 0.5 * t * t - 200 * t + 30_000);
  }

  private Formulas data() {
    return calc().with("data", cells(rows.toArray(String[]::new)));
  }

  private String served(String make, String model) {
    Grid curve = data().grid("VE_CURVE(VE_FIT(data),\"" + make + "\",\"" + model + "\")");
    return curve.get(0, 5) + ": " + curve.get(0, 6);
  }

  @Test
  void recoversAQuadraticUnderAnySpelling() {
    addPickups().add("Ram,1500", 40, 3, t -> 0.25 * t * t - 150 * t + 28_000);
    assertThat(data().number("VE_INDEXVALUE(VE_FIT(data),100,,,\" FORD\",\"f150\")"))
        .isCloseTo(15_000, within(1e-6));
    assertThat(data().number("VE_INDEXVALUE(VE_FIT(data),100,,,\"ram\",1500)"))
        .isCloseTo(15_500, within(1e-6));
    assertThat(Names.key("4.0")).isEqualTo(Names.key("4")).isNotEqualTo(Names.key("40"));
    Grid curves = data().grid("VE_CURVE(VE_FIT(data),{\"Ford\";\"Ram\"},{\"F 150\";\"1500\"})");
    assertThat(curves.line(0)).endsWith(120.0, 61.0, "make-model", "its own quadratic");
    assertThat((Double) curves.get(1, 0)).isCloseTo(0.25, within(1e-9));
  }

  @Test
  void aConcaveCurveBecomesALine() {
    // Over ages symmetric about 30, the best line through -t² has slope -60.
    add("Kia,Rio", 61, 1, t -> 20_000 - t * t);
    assertThat(served("Kia", "Rio")).contains("its own line");
    assertThat(data().number("INDEX(VE_CURVE(VE_FIT(data),\"Kia\",\"Rio\"),1,2)"))
        .isCloseTo(-60, within(1e-8));
  }

  @Test
  void thinOrRisingGroupsAreServedFromAbove() {
    addPickups()
        .addPickups()
        .addPickups()
        .add("Ford,Fiesta", 29, 2, t -> 15_000 - 50 * t)
        .add("Ford,GT", 30, 2, t -> 20_000 + 10 * t)
        .add("Ford,Edge", 30, 0, t -> 25_000)
        .add("Saab,900", 5, 12, t -> 25_000 - 100 * t);
    IntStream.range(0, 33).forEach(i -> rows.add("Ford,Flex," + i % 11 + "," + (26_000 - i % 11)));
    assertThat(served("Ford", "Fiesta")).startsWith("make: only 29 rows");
    assertThat(served("Ford", "GT")).startsWith("make: the curve does not fall");
    assertThat(served("Ford", "Edge")).startsWith("make: only 1 distinct age");
    assertThat(served("Ford", "Flex")).startsWith("make: the ages span only 10 months");
    assertThat(served("Ford", "Pinto")).startsWith("make: the model is not in the data");
    assertThat(served("Saab", "900")).startsWith("all vehicles: only 5 rows");
    assertThat(served("", "")).startsWith("all vehicles");
  }

  @Test
  void rowsWithoutAModelOrMakeCountAbove() {
    addPickups()
        .add("Ford,", 10, 5, t -> 30_000 - 150 * t)
        .add("NA,Focus", 7, 5, t -> 30_000 - 150 * t);
    Grid fitted =
        data().grid("VE_CURVE(VE_FIT(data),{\"Ford\";\"Ford\";\"\"},{\"F-150\";\"\";\"F-150\"})");
    assertThat(IntStream.range(0, 3).mapToObj(row -> fitted.get(row, 4)))
        .containsExactly(61.0, 71.0, 78.0);
  }

  @Test
  void theOldestAgeMovesBackToKeepValuesPositive() {
    // 10,000 - 99t falls under 200 after 98.99 months; then the monthly share is 0.9246.
    assertThat(calc().number("INDEX(VE_CURVE({0,-99,10000,120}),1,4)")).isEqualTo(98);
    assertThat(calc().number("VE_INDEXVALUE({0,-99,10000},100)"))
        .isCloseTo(298 * 0.9246 * 0.9246, within(1e-9));
    assertThat(calc().number("VE_INDEXVALUE({0,-1,10000,500},501)"))
        .isCloseTo(9500 * 0.999, within(1e-9));
  }

  @Test
  void countsUnusableRowsByReason() {
    addPickups();
    rows.addAll(
        List.of(
            "Ford,F-150,12,",
            "Ford,F-150,12,n/a",
            "Ford,F-150,12,0",
            "Ford,F-150,old,9000",
            "",
            "Total,,3660,1400000"));
    assertThat(LogSections.describe(data().model("VE_FIT(data)")))
        .contains(
            "66 rows read",
            "61 rows used",
            "2 rows dropped: value is missing (first in row 63, where Selling Price is blank)",
            "1 row dropped: value is out of range (first in row 65, where Selling Price is 0)",
            "1 row dropped: age_months is not a number (first in row 66, where Age (months) is"
                + " \"old\")",
            "1 row dropped: totals row (first in row 68)");
  }

  @Test
  void onlyNotAvailableMeansMissing() {
    Object[][] table = cells(addPickups().rows.toArray(String[]::new)).toArray();
    table[5][3] = Failure.inCell(ErrorKind.NA);
    assertThat(
            calc()
                .with("data", Grid.of(table))
                .model("VE_FIT(data)")
                .section("summary")
                .item("n")
                .text())
        .isEqualTo("60");
    table[6][3] = Failure.inCell(ErrorKind.REF);
    calc().with("data", Grid.of(table)).assertFails("VE_FIT(data)", ErrorKind.REF, "data!D7");
  }

  @Test
  void failsWhenMostRowsAreUnusable() {
    addPickups().add("Ford,Ka", 62, 1, t -> -1);
    data()
        .assertFails(
            "VE_FIT(data)", ErrorKind.VALUE, "Only 61 of 123 rows", "value is out of range: 62");
  }

  @Test
  void failsWhenEvenAllVehiclesAppreciate() {
    add("Ford,GT", 40, 2, t -> 100_000 + 500 * t);
    data().assertFails("VE_FIT(data)", ErrorKind.NUM, "all vehicles", "does not fall");
  }

  @Test
  void explainsColumnsAndOptionsThatItCannotUse() {
    addPickups();
    data().assertFails("VE_FIT(data,\"min_cuont=5\")", ErrorKind.VALUE, "did you mean min_count?");
    data().assertFails("VE_FIT(data,\"min_count\")", ErrorKind.VALUE, "key=value");
    data()
        .assertFails(
            "VE_FIT(data,{\"min_count\",\"many\"})", ErrorKind.VALUE, "min_count is \"many\"");
    data()
        .assertFails(
            "VE_FIT(data,\"value=Seling Price\")", ErrorKind.VALUE, "did you mean Selling Price?");
    rows.set(0, "make,model,age_months,cost");
    data()
        .assertFails(
            "VE_FIT(data)",
            ErrorKind.VALUE,
            "no column for value",
            "value=HEADER",
            "make, model, age_months, cost");
    assertThat(
            data()
                .model("VE_FIT(data,{\"value\",\"COST\";\"min_count\",5})")
                .section("summary")
                .item("min_count")
                .text())
        .isEqualTo("5");
    rows.set(0, "make,price,age_months,value");
    data().assertFails("VE_FIT(data)", ErrorKind.VALUE, "price and value", "value=price");
    rows.set(0, "make,model,VehYear,value");
    data().assertFails("VE_FIT(data,\"age_months=VehYear\")", ErrorKind.VALUE, "is in years");
  }

  /** The sum is from pandas. These 99 prices rise with age, as NumPy's quadratic does too. */
  @Test
  void theAuctionFilesColumnsAreFoundWithNoOptions() {
    Path file = RealData.file("vehicles/auction_us_2014-15_head99_currency_text.csv");
    calc().with("data", file).assertFails("VE_FIT(data)", ErrorKind.NUM, "does not fall");
    List<Role> roles = CollateralKind.INSTANCE.roles();
    Table table = Table.of(TableFiles.open(file, Options.NONE, Progress.NONE), roles, Options.NONE);
    List<Column> columns =
        roles.stream().flatMap(role -> table.optionalColumn(role).stream()).toList();
    assertThat(columns)
        .map(column -> column.role().name() + "=" + column.header())
        .containsExactly(
            "make=make", "model=model", "value=sellingprice", "model_year=year", "date=saledate");
    List<Double> prices = new ArrayList<>();
    table.forEach(row -> prices.add(row.number(columns.get(2), Quantity.POSITIVE)));
    assertThat(prices.stream().mapToDouble(price -> price).sum()).isEqualTo(2_867_651);
  }

  @Test
  void realAgesInYearsAndTablesWithNoAgeAreRefused() {
    calc()
        .with("data", RealData.file("vehicles/carvana_auction_2009-10_14597.csv"))
        .assertFails(
            "VE_FIT(data,\"age_months=VehicleAge\")", ErrorKind.NUM, "span only", "in months");
    calc()
        .with("data", RealData.file("vehicles/kuiper_kbb_2005_gm.csv"))
        .assertFails("VE_FIT(data)", ErrorKind.VALUE, "age_months, or model_year with date");
  }

  @Test
  void theDemoIsTheOrdinaryFitLabelledSynthetic() {
    Formulas sample = calc().with("data", Grid.load(new SyntheticAppraisals(4000, 1)));
    assertThat(Models.demo(CollateralKind.INSTANCE).table())
        .isEqualTo(sample.model("VE_FIT(data)").asSynthetic());
    assertThat(calc().grid("RECOUP_MODEL(\"DEMO ve\")").get(0, 0).toString()).contains("synthetic");
    // The generator's Civic is worth 22,000·e^(-0.11·6) = 11,371 at six years.
    assertThat(calc().number("VE_INDEXVALUE(\"demo\",72,,,\"Honda\",\"Civic\")"))
        .isCloseTo(11_371, withinPercentage(3));
  }
}
