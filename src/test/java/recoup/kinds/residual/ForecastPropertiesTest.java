package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ObjectArrays;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.vehicle.VehicleText;
import recoup.model.residual.ResidualModel;
import recoup.sample.SyntheticMacro;
import recoup.sample.SyntheticSales;
import recoup.stats.Logit;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.CellSource;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;

/** What holds for any vehicle, under each of the three methods. */
@PropertyDefaults(tries = 150)
class ForecastPropertiesTest {
  private static final List<String> NAMES =
      List.of("Ford F-150", "Toyota Camry", "Jeep Wrangler", "Chrysler 300", "Mercedes SL");
  private static final List<String> SCENARIOS =
      List.of("", "RECESSION 2016-01", "S6 2017-05", "OIL+CREDIT 2016-01");
  private static final List<Object> USAGES = List.of("", "INCREASING", "PARKED", 15_000);
  private static final List<ModelTable> MODELS =
      Stream.of("champion", "enhanced", "challenger; min_group=1")
          .map(
              method ->
                  Fits.fit(
                      new SyntheticSales(5000, 3), "method=" + method, new SyntheticMacro(150, 3)))
          .toList();
  private static final List<String> HANDLES = MODELS.stream().map(Fits::handle).toList();

  private static final List<String> WITH_HEDONIC =
      Stream.concat(
              HANDLES.stream(),
              Stream.of(Fits.handle(Fits.fit(new SyntheticSales(1500, 3), "method=hedonic"))))
          .toList();

  /** The arguments of a forecast, drawn from a seed. */
  private static Object[] arguments(Object model, long seed, Object quality) {
    Random random = new Random(seed);
    int modelYear = 2004 + random.nextInt(18);
    String car =
        "as_of=2016-01; model="
            + NAMES.get(random.nextInt(5))
            + "; model_year="
            + modelYear
            + "; mileage="
            + random.nextInt(500, 400_000);
    return new Object[] {
      model,
      car,
      YearMonth.of(Math.max(2008, modelYear - 5), 1).plusMonths(random.nextInt(400)).toString(),
      SCENARIOS.get(random.nextInt(4)),
      USAGES.get(random.nextInt(4)),
      quality
    };
  }

  @Property(seed = "1")
  void ptmIsWithinZeroAndOneAndNeverFallsAsQualityRises(@ForAll long seed) {
    Grid qualities = Grid.row(new Random(seed).doubles(30, 1e-9, 1).sorted().boxed().toArray());
    for (String model : HANDLES) {
      double[] ptm = Fits.numbers("AUTOCYCLE_PTM", arguments(model, seed, qualities));
      assertThat(ptm).isSorted();
      assertThat(ptm[0]).isPositive();
      assertThat(ptm[29]).isLessThan(1);
    }
  }

  @Property(seed = "11", tries = 50)
  void quantilesRiseWithTheProbability(@ForAll long seed) {
    Grid chances = Grid.row(new Random(seed).doubles(20, 1e-9, 1).sorted().boxed().toArray());
    for (String model : WITH_HEDONIC) {
      Object[] car = arguments(model, seed, "");
      car[3] = car[3].toString().replace("+CREDIT", ""); // it cannot move the hedonic model
      double[] prices =
          Fits.numbers("AUTOCYCLE_QUANTILE", model, car[1], chances, car[2], car[3], car[4]);
      assertThat(prices).isSorted();
      assertThat(prices[0]).isPositive();
    }
  }

  @Property(seed = "12", tries = 30)
  void theMarketWidensABandWithTheHorizon(@ForAll long seed) {
    Grid dates = Grid.row("2016-01", "2016-06", "2017-01", "2019-01", "2022-01");
    for (String model : WITH_HEDONIC) {
      Object car = arguments(model, seed, "")[1];
      double[] median = Fits.numbers("AUTOCYCLE_QUANTILE", model, car, 0.5, dates);
      double[] own = Fits.numbers("AUTOCYCLE_QUANTILE", model, car, 0.9, dates, "", "", 0);
      double[] high = Fits.numbers("AUTOCYCLE_QUANTILE", model, car, 0.9, dates);
      double[] added = new double[high.length];
      Arrays.setAll(
          added,
          i ->
              Math.pow(Math.log(high[i] / median[i]), 2)
                  - Math.pow(Math.log(own[i] / median[i]), 2));
      assertThat(added).isSorted().doesNotHaveDuplicates();
    }
  }

  @Property(seed = "13", tries = 50)
  void theAmountsInMoneyAddUpToTheValue(@ForAll long seed, @ForAll @IntRange(max = 10) int decile) {
    for (String model : WITH_HEDONIC) {
      Object[] arguments = arguments(model, seed, decile == 0 ? "" : (Object) (decile / 10.0));
      arguments[3] = seed % 2 == 0 ? "" : "MARKET -15%+OIL 2016-01";
      double sum =
          Fits.rows(Fits.call("AUTOCYCLE_EXPLAIN", ObjectArrays.concat(arguments, "money")))
              .stream()
              .mapToDouble(row -> row.get(1) instanceof Double x ? x : 0)
              .sum();
      assertThat(sum).isCloseTo(Fits.numbers("AUTOCYCLE_VALUE", arguments)[0], within(1e-8));
    }
  }

  @Property(seed = "2")
  void theTermsAddUpToTheLogitOfTheForecast(
      @ForAll long seed, @ForAll @IntRange(max = 10) int decile) {
    for (String model : HANDLES) {
      Object[] arguments = arguments(model, seed, decile == 0 ? "" : (Object) (decile / 10.0));
      double sum =
          Fits.rows(Fits.call("AUTOCYCLE_EXPLAIN", arguments)).stream()
              .mapToDouble(row -> row.get(3) instanceof Double x ? x : 0)
              .sum();
      assertThat(Logit.logistic(sum)).isCloseTo(Fits.ptm(arguments), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.csv", "model.xlsx"})
  void aSavedAndReloadedModelForecastsTheSame(String name, @TempDir Path folder) {
    for (ModelTable model : MODELS) {
      ResidualModel before = ResidualKind.INSTANCE.read(model);
      TableWriter.write(model.toGrid(), folder.resolve(name));
      ResidualModel after =
          Models.resolve(
              "model", TableFiles.load(folder.resolve(name), Options.NONE), ResidualKind.INSTANCE);
      for (long seed = 0; seed < 30; seed++) {
        Object[] arguments = arguments("", seed, "");
        assertThat(value(after, arguments)).isEqualTo(value(before, arguments));
      }
    }
  }

  private static double value(ResidualModel model, Object[] arguments) {
    return model
        .forecast(
            VehicleText.parse(Field.of("vehicle", arguments[1]), List.of()),
            Months.of(YearMonth.parse(arguments[2].toString())),
            model.outlook().under(ForecastInputs.scenario(Field.of("scenario", arguments[3]))),
            Optional.empty())
        .value(OptionalDouble.of(0.3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"champion", "enhanced", "challenger; min_group=1"})
  void noHoldOutSaleReachesAFit(String method) {
    List<List<Object>> sales = Fits.rows(new SyntheticSales(2000, 4));
    String options = "until=2013-06; method=" + method;
    ModelTable before = Fits.fit(Grid.ofRows(sales), options, new SyntheticMacro(120, 4));
    List<Object> prices = List.of(1.0, 1e9, "", "n/k", 5000.0);
    Random random = new Random(1);
    sales.stream()
        .skip(1)
        .filter(row -> row.get(0).toString().compareTo("2013-07") >= 0)
        .forEach(row -> row.set(1, prices.get(random.nextInt(5))));
    assertThat(Fits.fit(Grid.ofRows(sales), options, new SyntheticMacro(120, 4))).isEqualTo(before);
    assertThat(Fits.log(before)).contains("left out: sold after the month until");
  }

  @Test
  void aValidationGoesThroughItsSalesTwice() {
    Grid sales = Grid.load(new SyntheticSales(1000, 4));
    int[] passes = {0};
    CellSource counted =
        visitor ->
            sales.scan(
                (number, cells) -> {
                  passes[0] += number == sales.rows() ? 1 : 0;
                  return visitor.visit(number, cells);
                });
    Validator.run(
        FitRequest.of(counted, Options.parse("method=champion")),
        YearMonth.of(2014, 12),
        new FitLog());
    assertThat(passes[0]).isEqualTo(2);
  }

  @Test
  void validationIsTheErrorsOfTheModelFittedToTheCutoff() {
    List<List<Object>> sales = Fits.rows(new SyntheticSales(4000, 4));
    Grid macro = Grid.load(new SyntheticMacro(120, 4));
    String model =
        Fits.handle(Fits.fit(Grid.ofRows(sales), "until=2014-12; method=enhanced", macro));
    List<List<Object>> table =
        Fits.rows(
            Fits.call(
                "AUTOCYCLE_VALIDATE", Grid.ofRows(sales), "2014-12-31", macro, "method=enhanced"));
    sales.subList(1, sales.size()).removeIf(row -> !row.get(0).toString().startsWith("2015-03"));
    double[] forecasts = Fits.numbers("AUTOCYCLE_PTM", model, Grid.ofRows(sales));
    double[] errors = new double[forecasts.length];
    Arrays.setAll(
        errors,
        i -> (Double) sales.get(i + 1).get(1) / (Double) sales.get(i + 1).get(2) - forecasts[i]);
    List<Object> third = table.get(5);
    assertThat(third.subList(0, 4))
        .containsExactly("by horizon", "enhanced", 3.0, (double) errors.length);
    assertThat(third.subList(5, 8).stream().mapToDouble(Double.class::cast).toArray())
        .containsExactly(
            new double[] {
              Arrays.stream(errors).average().orElseThrow(),
              Arrays.stream(errors).map(Math::abs).average().orElseThrow(),
              Math.sqrt(Arrays.stream(errors).map(e -> e * e).average().orElseThrow())
            },
            within(1e-12));
  }
}
