package recoup.kinds.residual;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;

/**
 * Sales from the published equation with known coefficients. It builds each row of the design by
 * itself, dense, uncentred and of full rank, and shares no code with the fit.
 */
final class KnownMarket {
  private static final List<String> FEATURES =
      List.of(
          "region",
          "doors",
          "liters",
          "cylinders",
          "drive",
          "body",
          "sale_type",
          "fuel",
          "induction",
          "exterior",
          "interior",
          "segment");
  private static final String[][] LEVELS = {
    {"South", "West", "Midwest"},
    {"4", "2"},
    {"2", "3.5"},
    {"4", "6"},
    {"FWD", "AWD"},
    {"Sedan", "SUV", "Coupe"},
    {"dealer", "fleet"},
    {"gas", "diesel"},
    {"standard", "turbo"},
    {"black", "red"},
    {"gray", "beige"},
    {"Car", "Truck", "Van"}
  };
  private static final List<String> SERIES =
      List.of(
          "used_index",
          "unemployment",
          "inventory_sales",
          "gas",
          "new_sales",
          "income",
          "debt_service",
          "registrations");

  final List<List<Object>> sales = new ArrayList<>();
  final List<List<Object>> macro = new ArrayList<>();
  final List<String> terms = new ArrayList<>();
  final double[][] design;
  final double[] logits;
  private final double[][] series = new double[84][SERIES.size()];

  /**
   * Sales of 2008 to 2012. Each make-model, and each of its years, adds an effect of this spread.
   */
  KnownMarket(int rows, double groupSpread) {
    Random random = new Random(5);
    macro.add(new ArrayList<>(Stream.concat(Stream.of("date"), SERIES.stream()).toList()));
    for (int t = 0; t < series.length; t++) {
      Arrays.setAll(series[t], s -> 5 + random.nextDouble());
      macro.add(
          new ArrayList<>(
              Stream.concat(Stream.of(month(t)), Arrays.stream(series[t]).boxed()).toList()));
    }
    sales.add(
        new ArrayList<>(
            Stream.concat(
                    Stream.of("sale_date", "price", "msrp", "model_year", "mileage", "model"),
                    FEATURES.stream())
                .toList()));
    design = new double[rows][];
    logits = new double[rows];
    Map<String, Double> effects = new HashMap<>();
    for (int i = 0; i < rows; i++) {
      int t = 24 + random.nextInt(60);
      int year = 2001 + random.nextInt(7);
      double age = 12 * (2006 + t / 12 - year + 1) + t % 12;
      double mileage = Math.rint((6000 + 12_000 * random.nextDouble()) * age / 12);
      int[] levels =
          Arrays.stream(LEVELS)
              .mapToInt(all -> Math.min(random.nextInt(all.length), random.nextInt(all.length)))
              .toArray();
      Map<String, Double> x = row(t, age, mileage * 12 / age, levels);
      String model = "M" + random.nextInt(12);
      design[i] = x.values().stream().mapToDouble(value -> value).toArray();
      logits[i] =
          x.entrySet().stream().mapToDouble(term -> truth(term.getKey()) * term.getValue()).sum()
              + Stream.of(model, model + "/" + year)
                  .mapToDouble(
                      key ->
                          effects.computeIfAbsent(key, any -> groupSpread * random.nextGaussian()))
                  .sum()
              + 0.2 * random.nextGaussian();
      double msrp = 20_000 + random.nextInt(9000);
      List<Object> sale =
          new ArrayList<>(
              List.of(
                  month(t),
                  msrp / (1 + Math.exp(-logits[i])),
                  msrp,
                  (double) year,
                  mileage,
                  model));
      IntStream.range(0, levels.length).forEach(f -> sale.add(LEVELS[f][levels[f]]));
      sales.add(sale);
      if (i == 0) {
        terms.addAll(x.keySet());
      }
    }
  }

  /** A term's true coefficient. */
  static double truth(String term) {
    double scatter = new Random(31L * term.hashCode()).nextDouble() - 0.5;
    return switch (term) {
      case "age" -> -0.015;
      case "age_squared" -> 0.00001;
      case "mpy" -> -0.00004;
      default ->
          scatter * (term.startsWith("age") ? 0.004 : term.startsWith("mpy") ? 0.00002 : 0.2);
    };
  }

  ModelTable fit(String options) {
    return Fits.fit(Grid.ofRows(sales), options, Grid.ofRows(macro));
  }

  private static String month(int t) {
    return YearMonth.of(2006, 1).plusMonths(t).toString();
  }

  private Map<String, Double> row(int t, double age, double mpy, int[] levels) {
    Map<String, Double> slopes = new LinkedHashMap<>();
    slopes.put("age", age);
    slopes.put("mpy", mpy);
    slopes.put("used_index", series[t][0]);
    slopes.put("unemployment", series[t][1]);
    slopes.put("inventory_sales_lag8", series[t - 8][2]);
    slopes.put("gas_growth", growth(3, t));
    slopes.put("new_sales_growth_lag8", growth(4, t - 8));
    slopes.put("new_sales_growth_lag12", growth(4, t - 12));
    slopes.put("income_growth_lag1", growth(5, t - 1));
    Map<String, Double> x = new LinkedHashMap<>(slopes);
    x.put("intercept", 1.0);
    x.put("age_squared", age * age);
    IntStream.range(1, 12).forEach(month -> x.put("month=" + month, t % 12 + 1 == month ? 1.0 : 0));
    FEATURES.forEach(feature -> cross(x, "", 1, feature, levels, 1));
    slopes.forEach((name, value) -> cross(x, name + " * ", value, "segment", levels, 1));
    double change = series[t][1] - series[t - 12][1];
    cross(x, "unemployment_change * ", change, "region", levels, 0);
    cross(x, "unemployment_change * ", change, "body", levels, 1);
    List.of("fuel", "drive", "region")
        .forEach(feature -> cross(x, "gas_growth * ", growth(3, t), feature, levels, 1));
    cross(x, "debt_service * ", series[t][6], "fuel", levels, 0);
    cross(x, "debt_service * ", series[t][6], "sale_type", levels, 1);
    cross(x, "debt_service * ", series[t][6], "body", levels, 1);
    cross(x, "registrations_growth * ", growth(7, t), "sale_type", levels, 0);
    return x;
  }

  private double growth(int which, int t) {
    return series[t][which] / series[t - 12][which] - 1;
  }

  private static void cross(
      Map<String, Double> x, String prefix, double value, String feature, int[] levels, int from) {
    int f = FEATURES.indexOf(feature);
    for (int level = from; level < LEVELS[f].length; level++) {
      x.put(prefix + feature + "=" + LEVELS[f][level], levels[f] == level ? value : 0);
    }
  }
}
