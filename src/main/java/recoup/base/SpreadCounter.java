package recoup.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts one input's numbers, or its texts, as a fit's rows go by. The result does not depend on
 * their order. Numbers within about a thousandth of each other are counted together, so the memory
 * does not grow with the rows. Not thread-safe.
 */
public final class SpreadCounter {
  /** A curve is thinly supported in the outer hundredth of the rows, and in the outer 30. */
  private static final int THIN_ROWS = 30;

  private static final int THIN_PART = 100;
  private static final int GROUPS = 10;

  /** A number's page is its sign and exponent, and its cell the next ten of its bits. */
  private static final int CELL_BITS = 10;

  private static final int LOST_BITS = 52 - CELL_BITS;
  private static final int CELLS = 1 << CELL_BITS;
  private static final int PAGES = 1 << 12;

  private static final class Page {
    final long[] rows = new long[CELLS];
    final double[] low = new double[CELLS];
    final double[] high = new double[CELLS];
  }

  private record Cell(double low, double high, long rows) {}

  private final String input;
  private final @Nullable Page[] pages = new Page[PAGES];
  private final Map<String, long[]> texts = new HashMap<>();
  private long blanks;

  public SpreadCounter(String input) {
    this.input = input;
  }

  /** Counts a number. NaN is a blank. */
  public void add(double x) {
    add(x, 1);
  }

  /** The same, for so many rows. */
  public void add(double x, long rows) {
    if (!Double.isFinite(x)) {
      blanks += rows;
      return;
    }
    // Rounding to the nearest cell keeps a round number with its neighbours. Adding 0 mends -0.
    int place =
        (int) ((Double.doubleToRawLongBits(x + 0.0) + (1L << (LOST_BITS - 1))) >>> LOST_BITS);
    Page page = pages[place >> CELL_BITS];
    if (page == null) {
      page = new Page();
      pages[place >> CELL_BITS] = page;
    }
    int cell = place & (CELLS - 1);
    if (page.rows[cell] == 0 || x < page.low[cell]) {
      page.low[cell] = x;
    }
    if (page.rows[cell] == 0 || x > page.high[cell]) {
      page.high[cell] = x;
    }
    page.rows[cell] += rows;
  }

  /** Counts a text in so many rows. */
  public void add(String text, long rows) {
    texts.computeIfAbsent(text, unseen -> new long[1])[0] += rows;
  }

  /** Counts every whole month of some watches, from the first month and the length of each. */
  public void addWatches(int count, IntToDoubleFunction start, IntToDoubleFunction months) {
    Map<Long, long[]> changes = new HashMap<>();
    for (int i = 0; i < count; i++) {
      long first = (long) start.applyAsDouble(i);
      changes.computeIfAbsent(first, unseen -> new long[1])[0]++;
      changes
          .computeIfAbsent(
              first + (long) Math.ceil(months.applyAsDouble(i)), unseen -> new long[1])[0]--;
    }
    long open = 0;
    long month = 0;
    for (Map.Entry<Long, long[]> change : new TreeMap<>(changes).entrySet()) {
      for (; open > 0 && month < change.getKey(); month++) {
        add((double) month, open);
      }
      month = change.getKey();
      open += change.getValue()[0];
    }
  }

  /** Empty if every value was blank. */
  public Optional<FittedSpread> spread() {
    List<Cell> cells = cells();
    return cells.isEmpty() ? ofTexts() : Optional.of(ofNumbers(cells));
  }

  private List<Cell> cells() {
    List<Cell> cells = new ArrayList<>();
    for (Page page : pages) {
      for (int cell = 0; page != null && cell < CELLS; cell++) {
        if (page.rows[cell] > 0) {
          cells.add(new Cell(page.low[cell], page.high[cell], page.rows[cell]));
        }
      }
    }
    cells.sort(Comparator.comparingDouble(Cell::low));
    return cells;
  }

  /** A band ends at each tenth of the rows. A value that holds a tenth is a band by itself. */
  private FittedSpread ofNumbers(List<Cell> fine) {
    List<Cell> cells = input.equals(FittedSpread.AGE) ? inYears(fine) : fine;
    long all = cells.stream().mapToLong(Cell::rows).sum();
    List<FittedRange> bands = new ArrayList<>();
    List<Long> rows = new ArrayList<>();
    long banded = 0;
    long seen = 0;
    int first = 0;
    for (int i = 0; i < cells.size(); i++) {
      seen += cells.get(i).rows;
      if (seen == all
          || seen * GROUPS / all > banded * GROUPS / all
          || cells.get(i + 1).rows * GROUPS >= all) {
        bands.add(range(cells.get(first).low, cells.get(i).high));
        rows.add(seen - banded);
        banded = seen;
        first = i + 1;
      }
    }
    rows.add(blanks);
    long thin = Math.min(Math.max(THIN_ROWS, all / THIN_PART), (all + 1) / 2);
    FittedRange dense = range(nth(fine, thin).low, nth(fine, all + 1 - thin).high);
    return new FittedSpread(input, bands, List.of(), rows, Optional.of(dense));
  }

  private static List<Cell> inYears(List<Cell> months) {
    Map<Double, Long> years = new TreeMap<>();
    months.forEach(cell -> years.merge(12 * Math.floor(cell.high / 12), cell.rows, Long::sum));
    return years.entrySet().stream()
        .map(year -> new Cell(year.getKey(), year.getKey() + 11, year.getValue()))
        .toList();
  }

  private static Cell nth(List<Cell> cells, long rank) {
    int i = 0;
    for (long seen = cells.get(0).rows; seen < rank; seen += cells.get(i).rows) {
      i++;
    }
    return cells.get(i);
  }

  private FittedRange range(double low, double high) {
    return new FittedRange(input, brief(low), brief(high));
  }

  /** Six digits, rounded up so that a band's top stays in it. */
  private static double brief(double x) {
    return new BigDecimal(x)
        .round(new MathContext(12))
        .round(new MathContext(6, RoundingMode.CEILING))
        .doubleValue();
  }

  private Optional<FittedSpread> ofTexts() {
    Map<String, Long> counts = new TreeMap<>();
    Map<String, String> spellings = new HashMap<>();
    texts.forEach(
        (text, rows) -> {
          String key = FittedSpread.key(text);
          counts.merge(key, rows[0], Long::sum);
          spellings.merge(key, FittedSpread.level(text), (a, b) -> a.compareTo(b) < 0 ? a : b);
        });
    counts.values().removeIf(rows -> rows == 0);
    if (counts.keySet().stream().allMatch(FittedSpread.BLANK::equals)) {
      return Optional.empty();
    }
    List<Map.Entry<String, Long>> sorted =
        counts.entrySet().stream().sorted(Comparator.comparingLong(e -> -e.getValue())).toList();
    List<String> levels = new ArrayList<>();
    List<Long> rows = new ArrayList<>();
    IntStream.range(0, Math.min(GROUPS, sorted.size()))
        .mapToObj(sorted::get)
        .forEach(
            level -> {
              levels.add(spellings.getOrDefault(level.getKey(), level.getKey()));
              rows.add(level.getValue());
            });
    rows.add(sorted.stream().skip(GROUPS).mapToLong(Map.Entry::getValue).sum());
    return Optional.of(new FittedSpread(input, List.of(), levels, rows, Optional.empty()));
  }
}
