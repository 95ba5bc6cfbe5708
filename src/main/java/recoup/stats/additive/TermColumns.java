package recoup.stats.additive;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import recoup.stats.Polyline;
import recoup.stats.SparseRow;
import recoup.stats.additive.AdditiveTerm.Form;

/**
 * One term's columns. It first sees every row, to find its cells; then it takes its place among the
 * columns, and can encode rows.
 *
 * <p>A walk has a column for its level at each knot, tied to its neighbour by the prior, so that a
 * row has two entries at most however long the walk is.
 */
final class TermColumns {
  private static final int NONE = -1;
  private static final double BEND_GUESS = 0.05; // as a share of the slope's variance
  private static final int SLOPE = 0;
  private static final int BLANK = 1;
  private static final int BENDS = 2;

  private final AdditiveTerm term;
  private final CellFinder finder;
  private final double[] knots;
  private final boolean walks;
  private final CellIndex cells = new CellIndex();
  private final List<Cell> byNumber = new ArrayList<>();

  /** For each of its possible columns: how many rows have it, and where it is, if anywhere. */
  private static final class Cell {
    private final long[] uses;
    private final int[] columns;
    private long rows;
    private boolean kept;

    Cell(int width) {
      this.uses = new long[width];
      this.columns = new int[width];
      Arrays.fill(columns, NONE);
    }
  }

  TermColumns(AdditiveTerm term) {
    this.term = term;
    this.finder = new CellFinder(term);
    this.walks = term.form() == Form.WALK_BACK || term.form() == Form.WALK_OUT;
    this.knots = walks || term.form() == Form.CURVE ? term.axis().knots().toArray() : new double[0];
  }

  AdditiveTerm term() {
    return term;
  }

  void see(Covariates row) {
    for (int nth = finder.count(row) - 1; nth >= 0; nth--) {
      long key = finder.cell(row, nth);
      if (key < 0) {
        continue;
      }
      int number = cells.add(key);
      if (number == byNumber.size()) {
        int straight = term.form() == Form.CONSTANT ? 1 : BENDS;
        byNumber.add(new Cell(walks ? knots.length : straight + knots.length));
      }
      Cell cell = byNumber.get(number);
      cell.rows++;
      if (walks) {
        double x = term.axis().held(row.number(term.axis().slot()));
        int above = knotAtOrAbove(x);
        cell.uses[above]++;
        cell.uses[Math.max(0, above - 1)] += x < knots[above] ? 1 : 0;
      } else if (term.form() != Form.CONSTANT && Double.isNaN(row.number(term.axis().slot()))) {
        cell.uses[BLANK]++;
      }
    }
  }

  /** Adds its columns to those that have priors already. */
  void place(List<Prior> priors) {
    List<Cell> kept =
        IntStream.range(0, cells.size())
            .boxed()
            .filter(number -> byNumber.get(number).rows >= term.leastRows())
            .sorted(
                Comparator.<Integer>comparingLong(number -> -byNumber.get(number).rows)
                    .thenComparingLong(cells::cell))
            .limit(term.mostCells())
            .map(byNumber::get)
            .toList();
    // The rare levels together are the reference, so the common ones get a mean of their own.
    int mean = NONE;
    if (term.isOneFactor() && !kept.isEmpty() && kept.size() < cells.size()) {
      mean = priors.size();
      priors.add(Prior.around0(term.name() + " mean", term.start()));
    }
    for (Cell cell : kept) {
      cell.kept = true;
      if (walks) {
        placeWalk(cell, priors);
      } else {
        placeCurve(cell, mean, priors);
      }
    }
  }

  private void placeCurve(Cell cell, int mean, List<Prior> priors) {
    for (int part = 0; part < cell.columns.length; part++) {
      if (part != BLANK || cell.uses[BLANK] > 0) {
        cell.columns[part] = priors.size();
        priors.add(
            part == SLOPE
                ? new Prior(term.variance(), term.start(), mean, 1)
                : part == BLANK
                    ? Prior.around0(term.blankVariance(), term.start())
                    : Prior.around0(term.bendVariance(), BEND_GUESS * term.start()));
      }
    }
  }

  private void placeWalk(Cell cell, List<Prior> priors) {
    int anchor = anchor(cell);
    for (int direction = -1; direction <= 1; direction += 2) {
      int last = anchor;
      for (int knot = anchor + direction; knot >= 0 && knot < knots.length; knot += direction) {
        if (cell.uses[knot] > 0) {
          double span = Math.abs(knots[knot] - knots[last]) / term.axis().unit();
          cell.columns[knot] = priors.size();
          priors.add(new Prior(term.variance(), term.start(), cell.columns[last], span));
          last = knot;
        }
      }
    }
  }

  /** Sets the count of each of its columns to the rows of its cell, or in a walk of its knot. */
  void countRows(long[] byColumn) {
    for (Cell cell : byNumber) {
      for (int part = 0; part < cell.columns.length; part++) {
        if (cell.columns[part] != NONE) {
          byColumn[cell.columns[part]] = walks ? cell.uses[part] : cell.rows;
        }
      }
    }
  }

  /** The knot at which a walk is 0. */
  private int anchor(Cell cell) {
    if (term.form() == Form.WALK_BACK) {
      return knots.length - 1;
    }
    long left = (Arrays.stream(cell.uses).sum() + 1) / 2;
    int knot = 0;
    for (; left > cell.uses[knot]; knot++) {
      left -= cell.uses[knot];
    }
    return knot;
  }

  /** Adds the row's entries in rising order, with each column moved along by {@code offset}. */
  void encode(Covariates row, int offset, SparseRow entries) {
    double times = finder.multiplier(row);
    int count = finder.count(row);
    if (count == 1) {
      encode(cells.find(finder.cell(row, 0)), row, times, offset, entries);
      return;
    }
    long[] found = new long[count]; // each word's first column, and under that its cell's number
    for (int nth = 0; nth < count; nth++) {
      int number = cells.find(finder.cell(row, nth));
      found[nth] =
          number == CellIndex.ABSENT
              ? number
              : (long) byNumber.get(number).columns[0] << 32 | number;
    }
    Arrays.sort(found);
    for (long word : found) {
      encode((int) word, row, times, offset, entries);
    }
  }

  private void encode(int number, Covariates row, double times, int offset, SparseRow entries) {
    if (number == CellIndex.ABSENT) {
      return;
    }
    int[] columns = byNumber.get(number).columns;
    if (term.form() == Form.CONSTANT) {
      add(entries, offset, columns[0], times);
    } else {
      encodeAt(row.number(term.axis().slot()), columns, times, offset, entries);
    }
  }

  /** Adds the entries of a term without factors at a place along it, multiplied. */
  void encodeAt(double x, double times, SparseRow entries) {
    encodeAt(x, byNumber.get(0).columns, times, 0, entries);
  }

  /** Adds each cell's constant, at the cell's share of the rows. */
  void encodeMean(long rows, SparseRow entries) {
    byNumber.forEach(cell -> add(entries, 0, cell.columns[0], (double) cell.rows / (double) rows));
  }

  private void encodeAt(double given, int[] columns, double times, int offset, SparseRow entries) {
    Regressor axis = term.axis();
    double x = axis.held(given);
    if (walks) {
      int above = knotAtOrAbove(x);
      double share = above == 0 ? 1 : (x - knots[above - 1]) / (knots[above] - knots[above - 1]);
      int upper = columns[above];
      int lower = columns[Math.max(0, above - 1)];
      add(entries, offset, Math.min(lower, upper), times * (upper <= lower ? share : 1 - share));
      add(entries, offset, Math.max(lower, upper), times * (upper <= lower ? 1 - share : share));
    } else if (Double.isNaN(given)) {
      add(entries, offset, columns[BLANK], times);
    } else {
      double perUnit = times / axis.unit();
      add(entries, offset, columns[SLOPE], perUnit * (x - axis.middle()));
      for (int i = 0; i < knots.length; i++) {
        double past = knots[i] >= axis.middle() ? x - knots[i] : knots[i] - x;
        if (past > 0) {
          add(entries, offset, columns[BENDS + i], perUnit * past);
        }
      }
    }
  }

  private static void add(SparseRow entries, int offset, int column, double value) {
    if (column != NONE && value != 0) {
      entries.add(offset + column, value);
    }
  }

  private int knotAtOrAbove(double x) {
    int found = Arrays.binarySearch(knots, x);
    return Math.min(knots.length - 1, found < 0 ? -found - 1 : found);
  }

  /** Puts the shape that the coefficients give each cell. */
  void shapes(double[] coefficients, Map<Long, Shape> shapes) {
    for (int number = 0; number < cells.size(); number++) {
      Cell cell = byNumber.get(number);
      if (cell.kept && Arrays.stream(cell.columns).anyMatch(column -> column != NONE)) {
        shapes.put(cells.cell(number), shape(cell, coefficients));
      }
    }
  }

  private Shape shape(Cell cell, double[] coefficients) {
    if (term.form() == Form.CONSTANT) {
      return Shape.constant(coefficients[cell.columns[0]], cell.rows);
    }
    int anchor = walks ? anchor(cell) : NONE;
    double[] xs =
        walks
            ? IntStream.range(0, knots.length)
                .filter(knot -> knot == anchor || cell.uses[knot] > 0)
                .mapToDouble(knot -> knots[knot])
                .toArray()
            : DoubleStream.concat(
                    Arrays.stream(knots), DoubleStream.of(term.axis().low(), term.axis().high()))
                .sorted()
                .distinct()
                .toArray();
    double[] ys = Arrays.stream(xs).map(x -> valueAt(x, cell, coefficients)).toArray();
    return new Shape(
        new Polyline(ImmutableDoubleArray.copyOf(xs), ImmutableDoubleArray.copyOf(ys)),
        valueAt(Double.NaN, cell, coefficients),
        cell.rows);
  }

  private double valueAt(double x, Cell cell, double[] coefficients) {
    SparseRow entries = new SparseRow(BENDS + knots.length);
    encodeAt(x, cell.columns, 1, 0, entries);
    return entries.dot(coefficients);
  }
}
