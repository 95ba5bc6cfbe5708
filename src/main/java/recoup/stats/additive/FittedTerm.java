package recoup.stats.additive;

import com.google.common.collect.ImmutableSortedMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;

/** A term with its shape in each cell. A cell that it lacks adds nothing. */
public final class FittedTerm {
  /** So many cells are found by their places in a list, which is quicker than by their hashes. */
  private static final int MOST_LISTED = 1 << 12;

  private final AdditiveTerm term;
  private final ImmutableSortedMap<Long, Shape> shapes;
  private final double deviation;
  private final double freedom;
  private final CellFinder finder;
  private final CellIndex index = new CellIndex();
  private final int[] listed; // the numbers of the first cells
  private final Shape[] byNumber;
  private final double[] blanks; // side by side, since most terms are constants and need no more

  /**
   * From each cell's shape.
   *
   * @param deviation the root of its variance τ; infinite if it is not shrunk
   * @param freedom its effective number of coefficients
   */
  public FittedTerm(AdditiveTerm term, Map<Long, Shape> shapes, double deviation, double freedom) {
    this.term = term;
    this.shapes = ImmutableSortedMap.copyOf(shapes);
    this.deviation = deviation;
    this.freedom = freedom;
    this.finder = new CellFinder(term);
    this.shapes.keySet().forEach(index::add);
    this.listed =
        new int[shapes.isEmpty() ? 0 : (int) Math.min(MOST_LISTED, this.shapes.lastKey() + 1)];
    Arrays.setAll(listed, index::find);
    this.byNumber = this.shapes.values().toArray(new Shape[0]);
    this.blanks = Arrays.stream(byNumber).mapToDouble(Shape::blank).toArray();
  }

  public AdditiveTerm term() {
    return term;
  }

  /** By cell, which {@link AdditiveTerm#levelsOf} spells out. */
  public SortedMap<Long, Shape> shapes() {
    return shapes;
  }

  /** The levels of its first factor, from the cell with the most rows. */
  public Stream<String> commonestLevels() {
    return shapes.entrySet().stream()
        .sorted(Comparator.comparingLong(cell -> -cell.getValue().rows()))
        .map(cell -> term.levelsOf(cell.getKey()).get(0));
  }

  public double deviation() {
    return deviation;
  }

  public double freedom() {
    return freedom;
  }

  /** What the term adds for a row. */
  public double value(Covariates row) {
    return coefficient(row) * finder.multiplier(row);
  }

  /** The same, before it is multiplied by the numbers {@code times}. */
  public double coefficient(Covariates row) {
    Regressor along = term.along();
    double x = along == null ? Double.NaN : row.number(along.slot());
    double sum = 0;
    for (int nth = finder.count(row) - 1; nth >= 0; nth--) {
      int number = numberOf(finder.cell(row, nth));
      if (number != CellIndex.ABSENT) {
        sum += along == null ? blanks[number] : byNumber[number].at(x);
      }
    }
    return sum;
  }

  /** How many rows were fitted in the row's cell; for words, in its first. */
  public long rows(Covariates row) {
    int number = finder.count(row) == 0 ? CellIndex.ABSENT : numberOf(finder.cell(row, 0));
    return number == CellIndex.ABSENT ? 0 : byNumber[number].rows();
  }

  private int numberOf(long cell) {
    return cell >= 0 && cell < listed.length ? listed[(int) cell] : index.find(cell);
  }

  /** The sum of the terms' values. */
  public static double sum(List<FittedTerm> terms, Covariates row) {
    double sum = 0;
    for (FittedTerm term : terms) {
      sum += term.value(row);
    }
    return sum;
  }
}
