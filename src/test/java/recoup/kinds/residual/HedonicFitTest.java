package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.base.ErrorKind.NA;
import static recoup.base.ErrorKind.NUM;
import static recoup.base.ErrorKind.VALUE;
import static recoup.kinds.residual.Fits.numbers;
import static recoup.testing.Formulas.calc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import recoup.base.FitLog;
import recoup.base.FittedSpread;
import recoup.kinds.core.SpreadSection;
import recoup.model.economy.MacroTable;
import recoup.model.hedonic.fit.HedonicFitter;
import recoup.model.hedonic.fit.HedonicSale;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Trait;
import recoup.sample.SyntheticMacro;
import recoup.sample.SyntheticSales;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;
import recoup.testing.RealData;

/**
 * Fitting the hedonic method. The sales are made here unless they are real, so the truth is known.
 */
class HedonicFitTest {
  private static final String CAR =
      "make=make 0; model=model 0; model_year=2016; mileage=60000; trim=base";
  private static final ModelTable PLAIN = Fits.fit(sales(600, row -> {}), "features=ALL");

  /** A price falls 10% a year and 4% for 12,000 miles, and gains 20% as sport and 0.2% a bhp. */
  private static Grid sales(int rows, Consumer<List<Object>> change) {
    Random random = new Random(5);
    List<List<Object>> sales = new ArrayList<>();
    sales.add(
        List.of(
            "sale_date",
            "price",
            "make",
            "model",
            "model_year",
            "mileage",
            "trim",
            "power",
            "age"));
    for (int i = 0; i < rows; i++) {
      int model = i % 6;
      int age = 1 + random.nextInt(9);
      double miles = Math.rint(age * (4000 + 16_000 * random.nextDouble()));
      boolean sport = random.nextBoolean();
      int power = 100 + random.nextInt(100);
      double logPrice =
          10
              + 0.1 * model
              - 0.1 * age
              - 0.04 * miles / 12_000
              + (sport ? 0.2 : 0)
              + 0.002 * power
              + 0.05 * random.nextGaussian();
      List<Object> row =
          new ArrayList<>(
              List.of(
                  "2020-" + (10 + i / 6 % 3),
                  Math.rint(Math.exp(logPrice)),
                  "make " + model / 2,
                  "model " + model,
                  2020.0 - age,
                  miles,
                  sport ? "Sport" : "Base",
                  power + " bhp",
                  (double) age));
      change.accept(row);
      sales.add(row);
    }
    return Grid.ofRows(sales);
  }

  private static double value(String car, String date) {
    return numbers("AUTOCYCLE_VALUE", Fits.handle(PLAIN), car, date)[0];
  }

  private static String caution(String car, String date) {
    Grid steps = Fits.call("AUTOCYCLE_EXPLAIN", Fits.handle(PLAIN), car, date, "", "", "", "money");
    return steps.get(steps.rows() - 1, 3).toString();
  }

  @Test
  void aFurtherColumnOfAgesIsNotCountedAmongTheModelsOwn() {
    Object[][] cells = sales(600, row -> {}).toArray();
    cells[0][8] = "age_months";
    List<FittedSpread> spreads = SpreadSection.read(Fits.fit(Grid.of(cells), "features=ALL"));
    assertThat(FittedSpread.find(spreads, "age_months").orElseThrow())
        .isEqualTo(FittedSpread.find(SpreadSection.read(PLAIN), "age_months").orElseThrow());
  }

  @Test
  void salesWithoutAnMsrpGetThisMethodAndItsEffectsAreTheTrueOnes() {
    assertThat(Fits.log(PLAIN))
        .contains(
            "so the method is hedonic", "age_column was left out, since it only restates the age");
    double base = value(CAR + "; power=150", "2020-12");
    assertThat(base).isCloseTo(Math.exp(10 - 0.4 - 0.2 + 0.3), withinPercentage(3));
    assertThat(value(CAR.replace("base", "SPORT") + "; power=150", "2020-12") / base)
        .isCloseTo(Math.exp(0.2), withinPercentage(2));
    assertThat(value(CAR + "; power=190 bhp", "2020-12") / base)
        .isCloseTo(Math.exp(0.08), withinPercentage(2));
    assertThat(value(CAR + "; power=150", "2023-12") / base)
        .isCloseTo(Math.exp(-0.3), withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({
    "mileage=60000, mileage=350000, 2020-12, mileage 350000 is outside the range fitted",
    "mileage=60000, mileage=12, 2020-12, false reading",
    "mileage=60000, mileage=999999, 2020-12, false reading",
    "trim=base, trim=GTI, 2020-12, trim \"gti\" was never seen",
    "model=model 0, model=modle 0, 2020-12, the nearest is make 0 model 0",
    "trim=base, power=400, 2020-12, 'power 400 is outside the range fitted, 100 to 199'",
    "trim=base, power=strong, 2020-12, is not a number",
    "2016, 2024, 2025-06, model_year 2024 was never seen",
    "2016, 2016, 2019-01, before the first sale",
    "2016, 2016, 2040-01, age in years 25 is outside the range fitted"
  })
  void aQuestionOutsideTheDataIsAnsweredWithACaution(
      String from, String to, String date, String expected) {
    assertThat(caution(CAR, "2021-12")).doesNotContain("Caution");
    assertThat(caution(CAR.replace(from, to), date)).contains(expected);
  }

  @Test
  void aNameNeverSeenWidensTheBandAndTwentySalesDoToo() {
    ModelTable twenty = Fits.fit(sales(20, row -> {}), "features=power");
    assertThat(Fits.log(twenty)).contains("warning: The model rests on only 20 sales");
    assertThat(width(PLAIN, CAR + "; power=150")).isCloseTo(2 * 1.28 * 0.05, withinPercentage(15));
    assertThat(width(PLAIN, CAR.replace("make 0", "other"))).isGreaterThan(2 * width(PLAIN, CAR));
    assertThat(width(twenty, CAR)).isGreaterThan(1.5 * width(PLAIN, CAR));
  }

  private static double width(ModelTable model, String car) {
    double[] band =
        numbers("AUTOCYCLE_QUANTILE", Fits.handle(model), car, Grid.row(0.1, 0.9), "2020-12");
    return Math.log(band[1] / band[0]);
  }

  @Test
  void whatCannotBeMeantNamesItsCause() {
    Formulas calc =
        calc()
            .with("m", PLAIN.toGrid())
            .with("car", Grid.single(CAR))
            .with("sales", sales(30, row -> {}));
    calc.assertFails(
        "AUTOCYCLE_FIT(sales,,\"method=hedonic; features=powr\")",
        VALUE,
        "powr",
        "did you mean power?");
    calc.assertFails(
        "AUTOCYCLE_FIT(sales,,\"method=enhanced; features=power\")", VALUE, "hedonic method alone");
    calc.assertFails("AUTOCYCLE_FIT(sales,,\"method=hedonic; min_group=2\")", VALUE, "min_group");
    calc.assertFails("AUTOCYCLE_QUANTILE(m,car,1.5,\"2021-01\")", NUM, "probability is 1.5");
    calc.assertFails("AUTOCYCLE_VALUE(m,car,\"2021-01\",\"MARKET -150%\")", NUM, "-150%");
    calc.assertFails("AUTOCYCLE_VALUE(m,car,\"2022-01\",\"CREDIT\")", VALUE, "MARKET");
    calc.assertFails(
        "AUTOCYCLE_VALUE(m,car&\"; powr=1\",\"2021-01\")", VALUE, "did you mean power?");
    calc.assertFails("AUTOCYCLE_PTM(m,car,\"2021-01\")", NA, "MSRP");
    assertThat(calc.number("AUTOCYCLE_PTM(m,car&\"; msrp=40000\",\"2021-01\")"))
        .isEqualTo(value(CAR, "2021-01") / 40_000);
  }

  @Test
  void theFitWarnsOfWhatIsWrongWithItsSales() {
    assertThat(Fits.log(Fits.fit(HedonicPropertiesTest.perverse("rising", 400), "")))
        .contains("prices rise with age", "prices rise with mileage");
    assertThat(Fits.log(Fits.fit(HedonicPropertiesTest.perverse("noise", 400), "")))
        .contains("explains next to nothing");
    Random random = new Random(1);
    Grid spoilt =
        sales(
            400,
            row ->
                List.of(1, 5)
                    .forEach(
                        column ->
                            row.set(column, random.nextInt(15) == 0 ? 1.0 : row.get(column))));
    assertThat(Fits.log(Fits.fit(spoilt, "")))
        .containsPattern("warning: .* have a false odometer")
        .containsPattern("warning: .* under a fifth");
  }

  @Test
  void scoringGivesAValueWithoutAnMsrpAndValidationComparesWhatItCan() {
    Formulas calc = calc().with("m", PLAIN.toGrid()).with("sales", sales(300, row -> {}));
    assertThat(Fits.rows(calc.grid("RECOUP_SCORE(m,sales)")).get(1)).element(0).isEqualTo("");
    assertThat(calc.number("INDEX(RECOUP_SCORE(m,sales),2,2)"))
        .isEqualTo(calc.number("INDEX(AUTOCYCLE_VALUE(m,sales),1,1)"));
    List<List<Object>> table =
        Fits.rows(
            calc.grid(
                "AUTOCYCLE_VALIDATE(sales,\"2020-11\",,\"methods=ALL; detail=TRUE;"
                    + " features=power\")"));
    assertThat(table)
        .anyMatch(
            row ->
                row.get(1).equals("champion")
                    && row.get(8).toString().contains("no column for msrp"));
    List<Object> hedonic =
        table.stream()
            .filter(row -> row.subList(0, 2).equals(List.of("hold-out", "hedonic")))
            .findAny()
            .orElseThrow();
    assertThat(hedonic.get(3)).isEqualTo(96.0);
    assertThat((Double) hedonic.get(12)).isBetween(0.7, 0.92);
  }

  @Test
  void aVehicleMadeFromLabelsKeepsTheModelsFurtherColumns() {
    Formulas calc = calc().with("m", PLAIN.toGrid()).with("sales", sales(30, row -> {}));
    String text = "AUTOCYCLE_VEHICLE(INDEX(sales,1,0),INDEX(sales,2,0),m)";
    assertThat(calc.grid(text).get(0, 0).toString()).contains("power=").doesNotContain("price");
    assertThat(calc.number("AUTOCYCLE_VALUE(m," + text + ")"))
        .isEqualTo(calc.number("INDEX(AUTOCYCLE_VALUE(m,sales),1,1)"));
  }

  @Test
  void aGuidePriceAmongTheColumnsBringsAWarning() {
    Random random = new Random(3);
    Grid guided =
        sales(
            300,
            row -> row.set(7, Math.rint((Double) row.get(1) * (1 + 0.2 * random.nextGaussian()))));
    assertThat(Fits.log(Fits.fit(guided, "features=power")))
        .contains("behave like guide prices: power");
    assertThat(Fits.log(PLAIN)).doesNotContain("guide");
  }

  @Test
  void aRegistrationDateServesForTheModelYear() {
    List<List<Object>> rows =
        Fits.rows(sales(600, row -> row.set(4, "08/" + ((Double) row.get(4)).intValue())));
    rows.get(0).set(4, "First registration");
    String model = Fits.handle(Fits.fit(Grid.ofRows(rows), "features=ALL"));
    double[] expected = numbers("AUTOCYCLE_VALUE", Fits.handle(PLAIN), sales(600, row -> {}));
    assertThat(numbers("AUTOCYCLE_VALUE", model, Grid.ofRows(rows))).containsExactly(expected);
    assertThat(
            numbers(
                "AUTOCYCLE_VALUE",
                model,
                CAR.replace("model_year=2016", "registration_date=2016-08"),
                "2021-01"))
        .containsExactly(value(CAR, "2021-01"));
  }

  @Test
  void rowOrderChangesNothing() {
    List<List<Object>> rows = Fits.rows(sales(600, row -> {}));
    Collections.shuffle(rows.subList(1, rows.size()), new Random(2));
    assertThat(Fits.fit(Grid.ofRows(rows), "features=ALL")).isEqualTo(PLAIN);
  }

  @Test
  void threadsChangeNothingAndASampleOfTheSalesVeryLittle() {
    Grid cars = sales(50, row -> row.set(7, ""));
    assertThat(engine(3, 1000)).isEqualTo(engine(1, 1000));
    double[] whole = numbers("AUTOCYCLE_VALUE", Fits.handle(engine(1, 4000)), cars);
    double[] sampled = numbers("AUTOCYCLE_VALUE", Fits.handle(engine(1, 1000)), cars);
    IntStream.range(0, whole.length)
        .forEach(i -> assertThat(sampled[i]).isCloseTo(whole[i], withinPercentage(1.5)));
  }

  private static ModelTable engine(int threads, int mostSampled) {
    List<HedonicSale> sales =
        Fits.rows(sales(4000, row -> {})).stream()
            .skip(1)
            .map(
                row ->
                    new HedonicSale(
                        12 * 2020 + 11,
                        (Double) row.get(1),
                        OptionalDouble.empty(),
                        (Double) row.get(5),
                        new Cohort(
                            new MakeModel((String) row.get(2), (String) row.get(3)),
                            ((Double) row.get(4)).intValue()),
                        "",
                        List.of(Trait.level((String) row.get(6)))))
            .toList();
    return new ModelTable(
        "autocycle",
        false,
        HedonicSections.write(
            new HedonicFitter(threads, mostSampled)
                .fit(
                    (log, sink) -> sales.forEach(sink),
                    List.of(Trait.of("trim", false, "")),
                    MacroTable.EMPTY,
                    new FitLog())));
  }

  @Test
  void oneAbsurdPriceOrOdometerMovesNoOtherModelByOnePercent() {
    List<List<Object>> real =
        Fits.rows(TableFiles.load(RealData.file("vehicles/carvana_with_msrp.csv"), Options.NONE))
            .subList(0, 5001);
    Grid others =
        Grid.ofRows(real.stream().filter(row -> !row.get(2).equals(real.get(2).get(2))).toList());
    double[] before =
        numbers(
            "AUTOCYCLE_VALUE",
            Fits.handle(Fits.fit(Grid.ofRows(real), "method=hedonic")),
            others,
            "2012-01");
    double[][] faults = {{5, 1}, {5, 99_999_999}, {4, 999_999}, {4, 450_000}};
    for (double[] fault : faults) {
      List<List<Object>> rows = Fits.rows(Grid.ofRows(real));
      rows.get(2).set((int) fault[0], fault[1]);
      double[] after =
          numbers(
              "AUTOCYCLE_VALUE",
              Fits.handle(Fits.fit(Grid.ofRows(rows), "method=hedonic")),
              others,
              "2012-01");
      assertThat(
              IntStream.range(0, before.length)
                  .mapToDouble(i -> Math.abs(after[i] / before[i] - 1))
                  .max()
                  .orElseThrow())
          .as("%s", fault[1])
          .isLessThan(0.01);
    }
  }

  @Test
  void withFourYearsOfSalesARecessionMovesEveryVehicleWithinReason() {
    ModelTable model =
        Fits.fit(
            new SyntheticSales(12_000, 1),
            "method=hedonic; until=2011-12",
            new SyntheticMacro(120, 1));
    assertThat(model.section("summary").item("macro_terms").flag(false)).isTrue();
    Grid cars =
        Grid.ofRows(
            model.section("models").entries().stream()
                .map(
                    entry ->
                        List.of(
                            "2011 " + entry.get("make").text() + " " + entry.get("model").text()))
                .toList());
    Grid dates = Grid.row("2016-06", "2016-12", "2017-12", "2018-06", "2019-12", "2020-12");
    double[] baseline = numbers("AUTOCYCLE_VALUE", Fits.handle(model), cars, dates);
    double[] stressed = numbers("AUTOCYCLE_VALUE", Fits.handle(model), cars, dates, "RECESSION");
    IntStream.range(0, baseline.length)
        .forEach(
            i ->
                assertThat(stressed[i] / baseline[i] - 1)
                    .as("%s %s", cars.get(i / 6, 0), i % 6)
                    .isBetween(-0.4, 0.05));
  }

  @Test
  void realTablesFitAsTheyCome() {
    assertThat(real("auction_us_2014-15_head99_currency_text", "features=ALL"))
        .contains("99 rows used", "mmr all but repeats the price");
    assertThat(real("kuiper_kbb_2005_gm", "sale_date=2006-01; model_year=2005; features=ALL"))
        .contains("804 rows used", "all have the same age");
    assertThatThrownBy(() -> real("kuiper_kbb_2005_gm", "")).hasMessageContaining("no age");
  }

  private static String real(String name, String options) {
    return Fits.log(
        Fits.fit(
            TableFiles.load(RealData.file("vehicles/" + name + ".csv"), Options.NONE), options));
  }
}
