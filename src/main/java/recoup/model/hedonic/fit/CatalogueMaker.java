package recoup.model.hedonic.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.model.hedonic.HedonicCatalogue;
import recoup.model.hedonic.HedonicCatalogue.Listed;
import recoup.model.hedonic.HedonicCatalogue.Nameplate;
import recoup.model.hedonic.Slots;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Trait;

/** Sums up the sales of each make-model, year, trim and VIN prefix. */
final class CatalogueMaker {
  /** An entry's medians come from this many of its sales at most, which lie in a random order. */
  private static final int MOST_READ = 500;

  private final SalesTable sales;
  private final double[][] numbers;

  /**
   * By place, the usual level over all sales of each trait that describes one sale. A new model
   * year's own would keep its vehicles in showroom condition to the end of a lease.
   */
  private final Map<Integer, String> overall = new HashMap<>();

  /** Some sales: how many, and the first of them. */
  private static final class Members {
    private final List<Integer> rows = new ArrayList<>();
    private long count;

    IntStream stream() {
      return rows.stream().mapToInt(Integer::intValue);
    }
  }

  private CatalogueMaker(SampledRows sample, BuildColumns builds) {
    this.sales = sample.all().sales();
    this.numbers =
        IntStream.range(0, sales.traits().size())
            .mapToObj(i -> sales.column(i).levels().stream().mapToDouble(Trait::number).toArray())
            .toArray(double[][]::new);
    Members everyone = new Members();
    IntStream.range(0, sample.size()).map(sample::source).forEach(everyone.rows::add);
    IntStream.range(0, numbers.length)
        .filter(trait -> !builds.describesBuild(trait))
        .forEach(trait -> overall.put(trait, usual(everyone, trait)));
  }

  static HedonicCatalogue of(SampledRows sample, BuildColumns builds) {
    SaleCovariates all = sample.all();
    SalesTable sales = all.sales();
    CatalogueMaker maker = new CatalogueMaker(sample, builds);
    int trim = Slots.place(Trait.TRIM, sales.traits());
    List<Nameplate> nameplates = new ArrayList<>();
    List<Listed> vehicles = new ArrayList<>();
    List<Listed> trims = new ArrayList<>();
    Map<String, Listed> vins = new TreeMap<>();
    for (int model = 0; model < all.groups(); model++) {
      nameplates.add(
          new Nameplate(
              sales.models().get(model),
              all.start(model + 1) - all.start(model),
              known(all.msrp(model)),
              all.price(model)));
      Map<Integer, Long> counts = new HashMap<>();
      for (Members year : maker.split(model, sales::year)) {
        vehicles.add(maker.listed(year, ""));
        counts.put(sales.year(year.rows.get(0)), year.count);
      }
      if (trim >= 0) {
        maker.split(model, row -> pair(sales.year(row), sales.column(trim).code(row))).stream()
            .filter(some -> some.count < counts.getOrDefault(sales.year(some.rows.get(0)), 0L))
            .forEach(some -> trims.add(maker.listed(some, "")));
      }
      for (Members some :
          maker.split(model, row -> pair(sales.year(row), sales.vins().code(row)))) {
        String vin = sales.vins().level(some.rows.get(0));
        if (!vin.isEmpty()) {
          vins.merge(vin, maker.listed(some, vin), (a, b) -> b.sales() > a.sales() ? b : a);
        }
      }
    }
    vehicles.addAll(vins.values());
    return new HedonicCatalogue(sales.traits(), nameplates, vehicles, trims);
  }

  private static long pair(int year, int code) {
    return (long) code * 10_000 + year;
  }

  /** A make-model's sales by a key, in the order of the keys. */
  private Collection<Members> split(int model, IntToLongFunction key) {
    Map<Long, Members> parts = new HashMap<>();
    for (int row = sales.start(model); row < sales.start(model + 1); row++) {
      Members members = parts.computeIfAbsent(key.applyAsLong(row), any -> new Members());
      if (members.count++ < MOST_READ) {
        members.rows.add(row);
      }
    }
    return new TreeMap<>(parts).values();
  }

  private Listed listed(Members some, String vin) {
    int first = some.rows.get(0);
    double age = median(some.stream().mapToDouble(sales::age));
    double miles =
        median(
            some.stream()
                .filter(row -> !Slots.isFalse(sales.mileage(row), sales.age(row)))
                .mapToDouble(sales::mileage));
    return new Listed(
        new Cohort(sales.models().get(sales.model(first)), sales.year(first)),
        vin,
        some.count,
        known(median(some.stream().mapToDouble(sales::msrp))),
        age,
        Double.isNaN(miles) ? Slots.YEARS_MILES * age : miles,
        IntStream.range(0, numbers.length)
            .mapToObj(trait -> overall.containsKey(trait) ? overall.get(trait) : usual(some, trait))
            .toList());
  }

  /** The median or the commonest level. It is blank only if all are. */
  private String usual(Members some, int trait) {
    CodedColumn column = sales.column(trait);
    if (sales.traits().get(trait).numeric()) {
      double median = median(some.stream().mapToDouble(row -> numbers[trait][column.code(row)]));
      return Double.isNaN(median) ? Trait.BLANK : Words.exact(median);
    }
    Map<String, Integer> counts = new HashMap<>();
    some.stream().forEach(row -> counts.merge(column.level(row), 1, Integer::sum));
    counts.remove(Trait.BLANK);
    return counts.entrySet().stream()
        .max(
            Map.Entry.<String, Integer>comparingByValue()
                .thenComparing(Map.Entry::getKey, Comparator.reverseOrder()))
        .map(Map.Entry::getKey)
        .orElse(Trait.BLANK);
  }

  private static OptionalDouble known(double x) {
    return Double.isNaN(x) ? OptionalDouble.empty() : OptionalDouble.of(x);
  }

  /** The lower median of those that are not NaN; NaN if there are none. */
  static double median(DoubleStream values) {
    double[] known = values.filter(Double::isFinite).toArray();
    Arrays.sort(known);
    return known.length == 0 ? Double.NaN : known[(known.length - 1) / 2];
  }
}
