package recoup.model.hedonic.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.RowSource;
import recoup.base.Words;
import recoup.model.hedonic.Slots;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Trait;
import recoup.model.vehicle.Vin;

/**
 * All the sales, by column, in about 100 bytes each. They are sorted by make-model and then by a
 * hash of their content, so that nothing after this depends on the order in which they came.
 */
final class SalesTable {
  private static final long MIXER = 0x9E3779B97F4A7C15L;
  private static final int MANY_LEVELS = 30;
  private static final char PARTING = '\t';

  private List<Trait> traits;
  private final CodedColumn names = new CodedColumn();
  private final CodedColumn vins = new CodedColumn();
  private CodedColumn[] columns;
  private final List<MakeModel> models;
  private final int[] starts;
  private int[] months = new int[64];
  private int[] years = new int[64];
  private double[] prices = new double[64];
  private double[] msrps = new double[64];
  private double[] mileages = new double[64];
  private int size;

  SalesTable(RowSource<HedonicSale> sales, List<Trait> traits, FitLog log) {
    this.columns =
        Stream.generate(CodedColumn::new).limit(traits.size()).toArray(CodedColumn[]::new);
    Map<String, Map<String, String>> joined = new HashMap<>();
    sales.read(
        log,
        sale -> {
          MakeModel name = sale.cohort().name();
          log.use();
          add(sale);
          names.add(
              joined
                  .computeIfAbsent(name.make(), any -> new HashMap<>())
                  .computeIfAbsent(name.model(), model -> name.make() + PARTING + model));
        });
    log.requireMostRowsUsable();
    names.settle(text -> makeModel(text).key());
    vins.settle(vin -> vin);
    IntStream.range(0, columns.length).forEach(i -> settle(columns[i], traits.get(i), log));
    this.traits =
        IntStream.range(0, columns.length)
            .mapToObj(i -> described(traits.get(i), columns[i].levels()))
            .toList();
    this.models = names.levels().stream().map(SalesTable::makeModel).toList();
    this.starts = new int[models.size() + 1];
    IntStream.range(0, size).forEach(row -> starts[names.code(row) + 1]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    sort();
  }

  /** In a column of numbers, a cell that is none counts as blank. */
  private static void settle(CodedColumn column, Trait trait, FitLog log) {
    Predicate<String> stray =
        level -> trait.numeric() && !level.isEmpty() && Double.isNaN(Trait.number(level));
    List<String> strays = column.blankOut(stray);
    if (!strays.isEmpty()) {
      log.warn(
          "The column %s holds numbers, so its other cells count as blank: %s.",
          trait.name(), Words.list(strays.stream().limit(5).map(Words::quote).toList()));
    }
    column.settle(trait::key);
  }

  /**
   * The trait as its levels show it. Words count in the trim, and in any text with many levels that
   * are mostly phrases.
   */
  private static Trait described(Trait trait, List<String> levels) {
    long phrases = levels.stream().filter(level -> level.contains(" ")).count();
    boolean wordy = levels.size() > MANY_LEVELS && 2 * phrases > levels.size();
    return new Trait(
        trait.name(),
        trait.numeric(),
        trait.unit(),
        !trait.numeric() && (wordy || trait.name().equals(Trait.TRIM)),
        levels.contains(Trait.BLANK));
  }

  private static MakeModel makeModel(String joined) {
    int parting = joined.indexOf(PARTING);
    return new MakeModel(joined.substring(0, parting), joined.substring(parting + 1));
  }

  private void add(HedonicSale sale) {
    if (size == months.length) {
      int room = size + size / 2;
      months = Arrays.copyOf(months, room);
      years = Arrays.copyOf(years, room);
      prices = Arrays.copyOf(prices, room);
      msrps = Arrays.copyOf(msrps, room);
      mileages = Arrays.copyOf(mileages, room);
    }
    months[size] = sale.month();
    years[size] = sale.cohort().modelYear();
    prices[size] = sale.price();
    msrps[size] = sale.msrp().orElse(Double.NaN);
    mileages[size++] = sale.mileage();
    vins.add(Vin.prefix(sale.vin()));
    for (int i = 0; i < columns.length; i++) {
      columns[i].add(sale.levels().get(i));
    }
  }

  private void sort() {
    // A key ends in the row's place, which takes as few bits as it can, so that hashes do not tie.
    long place = 2L * Integer.highestOneBit(size) - 1;
    long[] keyed = new long[size];
    int[] next = starts.clone();
    for (int row = 0; row < size; row++) {
      keyed[next[names.code(row)]++] = (hash(row) & ~place) | row;
    }
    for (int group = 0; group < models.size(); group++) {
      Arrays.sort(keyed, starts[group], starts[group + 1]);
    }
    int[] order = Arrays.stream(keyed).mapToInt(key -> (int) (key & place)).toArray();
    months = Arrays.stream(order).map(this::month).toArray();
    years = Arrays.stream(order).map(this::year).toArray();
    prices = Arrays.stream(order).mapToDouble(this::price).toArray();
    msrps = Arrays.stream(order).mapToDouble(this::msrp).toArray();
    mileages = Arrays.stream(order).mapToDouble(this::mileage).toArray();
    Stream.concat(Stream.of(names, vins), Stream.of(columns)).forEach(all -> all.reorder(order));
  }

  /** A hash of the row's content. */
  private long hash(int row) {
    long hash = mix(mix(months[row], years[row]), Double.doubleToLongBits(prices[row]));
    hash = mix(hash, Double.doubleToLongBits(mileages[row]));
    hash = mix(hash, Double.doubleToLongBits(msrps[row]));
    for (CodedColumn column : columns) {
      hash = mix(hash, column.code(row));
    }
    return mix(hash, vins.code(row));
  }

  private static long mix(long hash, long more) {
    long mixed = (hash * MIXER + (more ^ (more >>> 32))) * MIXER;
    return mixed ^ (mixed >>> 29);
  }

  /** Forgets all traits but these, given by their places. */
  void keep(List<Integer> places) {
    columns = places.stream().map(this::column).toArray(CodedColumn[]::new);
    traits = places.stream().map(traits::get).toList();
  }

  int size() {
    return size;
  }

  List<Trait> traits() {
    return traits;
  }

  List<MakeModel> models() {
    return models;
  }

  /** The first row of a make-model; for the one after the last, the number of rows. */
  int start(int model) {
    return starts[model];
  }

  int model(int row) {
    return names.code(row);
  }

  CodedColumn column(int trait) {
    return columns[trait];
  }

  CodedColumn vins() {
    return vins;
  }

  int month(int row) {
    return months[row];
  }

  int year(int row) {
    return years[row];
  }

  double age(int row) {
    return Slots.age(years[row], months[row]);
  }

  double price(int row) {
    return prices[row];
  }

  /** NaN if it is not known. */
  double msrp(int row) {
    return msrps[row];
  }

  double mileage(int row) {
    return mileages[row];
  }
}
