package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static recoup.kinds.residual.Fits.numbers;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Quantity;
import recoup.kinds.Models;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;
import recoup.testing.RealData;

/** What must hold of every hedonic model, tried on vehicles drawn with a seed. */
class HedonicPropertiesTest {
  private static final int VEHICLES = 25;
  private static final double ROUNDING = 1e-12;

  @TempDir Path folder;

  /** Sales whose prices rise with age and mileage, for all makes or for some, or are only noise. */
  static Grid perverse(String how, int rows) {
    Random random = new Random(7);
    List<List<?>> sales = new ArrayList<>();
    sales.add(
        List.of(
            "sale_date", "price", "make", "model", "model_year", "mileage", "trim", "condition"));
    for (int i = 0; i < rows; i++) {
      int model = random.nextInt(8);
      int year = 2004 + random.nextInt(16);
      double miles = 600 + 200_000 * random.nextDouble();
      double grade = 1 + random.nextInt(5);
      double wear = 0.08 * (2020 - year) + miles / 250_000;
      double logPrice =
          switch (how) {
            case "rising" -> wear;
            case "mixed" ->
                (model % 3 == 0 ? wear : -wear) + 0.3 * Math.sin(year) + (grade - 3) * wear / 4;
            default -> 0;
          };
      // New vehicles scatter most, which would narrow the bands with time.
      logPrice += (0.5 - 0.025 * (2020 - year)) * random.nextGaussian();
      sales.add(
          List.of(
              "2020-" + (10 + i % 3) + "-05",
              Math.rint(9000 * Math.exp(logPrice)),
              "make " + model / 2,
              "model " + model,
              (double) year,
              Math.rint(miles),
              "trim " + random.nextInt(3),
              grade));
    }
    return Grid.ofRows(sales);
  }

  private static ModelTable model(String name) {
    return switch (name) {
      case "demo" -> Models.load("model", Grid.single("DEMO hedonic")).table();
      case "twenty" -> Fits.fit(perverse("mixed", 20), "");
      case "rising", "mixed", "noise" -> Fits.fit(perverse(name, 1500), "");
      default ->
          Fits.fit(
              TableFiles.load(RealData.file("vehicles/" + name + ".csv"), Options.NONE),
              "method=hedonic; features=ALL");
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demo",
        "rising",
        "mixed",
        "noise",
        "twenty",
        "carvana_with_msrp",
        "holdouts/corolla_fit"
      })
  void forecastsBehave(String name) {
    ModelTable table = model(name);
    String model = Fits.handle(table);
    Path file = folder.resolve("model.csv");
    TableWriter.write(table.toGrid(), file);
    String saved = Fits.handle(ModelTable.parse(TableFiles.load(file, Options.NONE)));
    YearMonth last = table.section("summary").item("last_sale").month();
    Grid dates =
        Grid.row(
            IntStream.rangeClosed(0, 72)
                .mapToObj(i -> last.plusMonths(5L * i).toString())
                .toArray());
    List<Section.Entry> catalogue = table.section("catalogue").entries();
    Random random = new Random(11);
    for (int i = 0; i < VEHICLES; i++) {
      Section.Entry entry = catalogue.get(random.nextInt(catalogue.size()));
      int year = i % 4 == 0 ? last.getYear() + 1 : entry.get("model_year").integer(Quantity.YEAR);
      String car =
          "make="
              + entry.get("make").text()
              + "; model="
              + (i % 7 == 0 ? "unheard of" : entry.get("model").text())
              + "; model_year="
              + year
              + (i % 2 == 0 ? "" : "; condition=" + (1 + i % 5));
      String driven = car + "; as_of=" + last + "; mileage=" + (500 + random.nextInt(90_000));
      for (String usage : List.of("PARKED", "STABLE", "12000")) {
        assertNeverRises(numbers("AUTOCYCLE_VALUE", model, driven, dates, "", usage), driven);
        double[] low = numbers("AUTOCYCLE_QUANTILE", model, driven, 0.1, dates, "", usage);
        double[] high = numbers("AUTOCYCLE_QUANTILE", model, driven, 0.9, dates, "", usage);
        assertNeverRises(
            IntStream.range(0, low.length).mapToDouble(at -> low[at] / high[at]).toArray(),
            "the band of " + driven);
      }
      String date = last.plusMonths(random.nextInt(200)).toString();
      Grid byMileage =
          Grid.row(
              IntStream.rangeClosed(0, 100)
                  .mapToObj(step -> car + "; mileage=" + (500 + 3995 * step))
                  .toArray());
      double[] values = numbers("AUTOCYCLE_VALUE", model, byMileage, date);
      assertNeverRises(values, car);
      assertThat(numbers("AUTOCYCLE_VALUE", saved, byMileage, date)).containsExactly(values);
      assertThat(
              numbers(
                  "AUTOCYCLE_QUANTILE",
                  model,
                  driven,
                  Grid.row(1e-4, 0.01, 0.1, 0.49, 0.5, 0.51, 0.9, 0.9999),
                  date))
          .isSorted()
          .doesNotHaveDuplicates();
      assertExplained(model, driven, date, i % 3 == 0 ? 0.8 : "");
    }
  }

  private static void assertNeverRises(double[] values, String what) {
    for (int i = 1; i < values.length; i++) {
      assertThat(values[i])
          .as(what)
          .isPositive()
          .isLessThanOrEqualTo(values[i - 1] * (1 + ROUNDING));
    }
  }

  private static void assertExplained(String model, String car, String date, Object quality) {
    double value = numbers("AUTOCYCLE_VALUE", model, car, date, "MARKET -15%", "", quality)[0];
    assertThat(
            total(
                Fits.call(
                    "AUTOCYCLE_EXPLAIN", model, car, date, "MARKET -15%", "", quality, "money"),
                1))
        .isCloseTo(value, withinPercentage(1e-7));
    assertThat(
            0.85
                * Math.exp(
                    total(Fits.call("AUTOCYCLE_EXPLAIN", model, car, date, "", "", quality), 3)))
        .isCloseTo(value, withinPercentage(1e-7));
    // The last step before the scenario must reach the value too, or a term has no step.
    Grid steps = Fits.call("AUTOCYCLE_EXPLAIN", model, car, date, "", "", "", "money");
    assertThat(total(steps, 1))
        .isCloseTo(numbers("AUTOCYCLE_VALUE", model, car, date)[0], withinPercentage(1e-7));
  }

  private static double total(Grid explanation, int column) {
    return IntStream.range(1, explanation.rows())
        .mapToDouble(row -> explanation.get(row, column) instanceof Double x ? x : 0)
        .sum();
  }
}
