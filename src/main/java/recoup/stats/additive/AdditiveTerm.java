package recoup.stats.additive;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One named term of a sum: for each cell of the factors {@code by}, a constant or a shape {@code
 * along} a number, multiplied by the numbers {@code times}. Its coefficients are N(0, τ).
 *
 * @param variance the name of its τ, which terms may share; or {@link #UNSHRUNK}
 * @param start the first guess at τ
 * @param leastRows a cell with fewer rows gets no coefficient
 * @param mostCells only so many of the commonest cells get one
 */
public record AdditiveTerm(
    String name,
    Form form,
    ImmutableList<Factor> by,
    @Nullable Regressor along,
    ImmutableList<Regressor> times,
    String variance,
    double start,
    int leastRows,
    int mostCells) {

  /** The variance of coefficients that are not shrunk. */
  public static final String UNSHRUNK = "";

  /** What a term is within one cell. */
  public enum Form {
    CONSTANT,
    /** A slope, and a flag for a blank. */
    LINE,
    /** The same, with bends that point away from the middle, which have their own variance. */
    CURVE,
    /** A random walk that is 0 at its last knot, so that it adds nothing later. */
    WALK_BACK,
    /** A random walk that is 0 at the median of the cell's rows. */
    WALK_OUT
  }

  /** The intercept, which is not shrunk. */
  public static AdditiveTerm constant(String name) {
    return levels(name).unshrunk();
  }

  /** An effect for each cell of the factors. One of words must come last. */
  public static AdditiveTerm levels(String name, Factor... by) {
    return of(name, Form.CONSTANT, null, by);
  }

  /** A shape along a number, for each cell of the factors. */
  public static AdditiveTerm of(String name, Form form, @Nullable Regressor along, Factor... by) {
    return new AdditiveTerm(
        name, form, ImmutableList.copyOf(by), along, ImmutableList.of(), name, 2e-3, 1, 300);
  }

  /** The same, multiplied by these numbers, each in its units from its middle. */
  public AdditiveTerm times(Regressor... numbers) {
    return new AdditiveTerm(
        name,
        form,
        by,
        along,
        ImmutableList.copyOf(numbers),
        variance,
        start,
        leastRows,
        mostCells);
  }

  /** The same, with a variance of this name and first guess. */
  public AdditiveTerm shrunk(String varianceName, double guess) {
    return new AdditiveTerm(
        name, form, by, along, times, varianceName, guess, leastRows, mostCells);
  }

  public AdditiveTerm startingAt(double guess) {
    return shrunk(variance, guess);
  }

  /** The same, but its constants or its slope are not shrunk. Bends and blanks always are. */
  public AdditiveTerm unshrunk() {
    return shrunk(UNSHRUNK, start);
  }

  /** The same, for the commonest cells that have enough rows. */
  public AdditiveTerm limited(int least, int most) {
    return new AdditiveTerm(name, form, by, along, times, variance, start, least, most);
  }

  /** Whether it is a constant for each level of one factor, of which a row has just one. */
  boolean isOneFactor() {
    return form == Form.CONSTANT && by.size() == 1 && by.get(0).slot() != Factor.WORDS;
  }

  /** The name of the variance of a curve's bends. */
  public String bendVariance() {
    return name + " bends";
  }

  /** The name of the variance of the flag for a blank. */
  public String blankVariance() {
    return name + " blank";
  }

  /** The number that its shape runs along, which it must have. */
  public Regressor axis() {
    return Objects.requireNonNull(along);
  }

  /** Whether it has a factor or a number of this name. */
  public boolean uses(String input) {
    return (along != null && along.name().equals(input))
        || by.stream().anyMatch(factor -> factor.name().equals(input))
        || times.stream().anyMatch(number -> number.name().equals(input));
  }

  /** The cell of these levels, one for each factor; negative if any is unseen. */
  public long cellOf(List<String> levels) {
    long cell = 0;
    for (int i = 0; i < by.size(); i++) {
      int code = by.get(i).code(levels.get(i));
      if (code < 0) {
        return -1;
      }
      cell = cell * by.get(i).levels().size() + code;
    }
    return cell;
  }

  /** A cell's level of each factor. */
  public List<String> levelsOf(long cell) {
    List<String> levels = new ArrayList<>();
    long rest = cell;
    for (Factor factor : by.reverse()) {
      levels.add(0, factor.levels().get((int) (rest % factor.levels().size())));
      rest /= factor.levels().size();
    }
    return levels;
  }
}
