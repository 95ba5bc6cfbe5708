package recoup.model.drivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.stats.additive.Factor;

/**
 * The rows of a fit, at eight bytes a cell: each row's drivers, its place on the axis, and a few
 * figures such as its outcome.
 */
public final class DriverRows {
  private static final int BLOCK_BITS = 11;
  private static final int BLOCK = 1 << BLOCK_BITS;

  private final List<Driver> drivers;
  private final int width;
  private final List<double[]> blocks = new ArrayList<>();

  /** For each slot, its levels in the order met, and their places in that order. */
  private final List<List<String>> levels = new ArrayList<>();

  private final List<Map<String, Integer>> places = new ArrayList<>();
  private int size;

  public DriverRows(List<Driver> drivers, int figures) {
    this.drivers = List.copyOf(drivers);
    this.width = drivers.size() + 1 + figures;
    for (int slot = 0; slot < drivers.size(); slot++) {
      levels.add(new ArrayList<>());
      places.add(new HashMap<>());
    }
  }

  public void add(DriverValues loan, double axis, double... figures) {
    if (size % BLOCK == 0) {
      blocks.add(new double[BLOCK * width]);
    }
    double[] block = blocks.get(size >> BLOCK_BITS);
    int at = size++ % BLOCK * width;
    for (int slot = 0; slot < drivers.size(); slot++) {
      block[at++] = drivers.get(slot).numeric() ? loan.number(slot) : place(slot, loan.text(slot));
    }
    block[at++] = axis;
    System.arraycopy(figures, 0, block, at, figures.length);
  }

  private int place(int slot, String level) {
    Integer known = places.get(slot).get(level);
    if (known != null) {
      return known;
    }
    places.get(slot).put(level, levels.get(slot).size());
    levels.get(slot).add(level);
    return levels.get(slot).size() - 1;
  }

  public List<Driver> drivers() {
    return drivers;
  }

  public int size() {
    return size;
  }

  /** A numeric driver's value; for text, its level's place in the order met. */
  public double number(int row, int slot) {
    return blocks.get(row >> BLOCK_BITS)[(row & (BLOCK - 1)) * width + slot];
  }

  public double axis(int row) {
    return number(row, drivers.size());
  }

  public double figure(int row, int nth) {
    return number(row, drivers.size() + 1 + nth);
  }

  /** Every row's number in a slot. */
  public double[] column(int slot) {
    double[] column = new double[size];
    Arrays.setAll(column, row -> number(row, slot));
    return column;
  }

  public DriverValues values(int row) {
    DriverValues loan = new DriverValues(drivers.size(), List.of());
    for (int slot = 0; slot < drivers.size(); slot++) {
      if (drivers.get(slot).numeric()) {
        loan.with(slot, number(row, slot));
      } else {
        loan.withLevel(slot, levels.get(slot).get((int) number(row, slot)));
      }
    }
    return loan;
  }

  /** Evenly spaced rows, no more than so many. */
  public IntStream some(int most) {
    int count = Math.min(size, most);
    return IntStream.range(0, count).map(i -> (int) ((long) i * size / count));
  }

  /** The named drivers, each with what these rows show of it. Blanks are noted. */
  public List<Driver> fitted(FitLog log) {
    return IntStream.range(0, drivers.size())
        .mapToObj(slot -> fitted(drivers.get(slot), slot, log))
        .toList();
  }

  /** One driver with what these rows show in its slot. */
  public Driver fitted(Driver driver, int slot, FitLog log) {
    Driver fitted = driver.numeric() ? driver.fittedTo(column(slot)) : driver;
    if (fitted.blanks() > 0) {
      log.note(
          "%s is blank or unusable in %s; those count as its median, with an effect of their own.",
          driver.name(), Words.count(fitted.blanks(), "row"));
    }
    return fitted;
  }

  /** A text driver's levels, sorted so that no fit depends on the order of its rows. */
  Factor factor(int slot) {
    return new Factor(drivers.get(slot).name(), slot, levels.get(slot).stream().sorted().toList());
  }

  /** For each slot, the {@link #factor}'s code of each level in the order met. */
  int[][] codes() {
    return IntStream.range(0, drivers.size())
        .mapToObj(slot -> levels.get(slot).stream().mapToInt(factor(slot)::code).toArray())
        .toArray(int[][]::new);
  }
}
