package recoup.table.grid;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.table.cell.Cells;
import recoup.table.unit.Heading;
import recoup.table.unit.Measure;

/**
 * One cell under the name by which its user knows it: an argument, an option, or a model's entry.
 * Every reading either gives the value or fails with a reason that names it.
 */
public final class Field {
  private final Supplier<String> name;
  private final Object cell;
  private final Notation notation;

  /** A field whose name is worked out only if a reason needs it. */
  public Field(Supplier<String> name, Object cell, Notation notation) {
    this.name = name;
    this.cell = cell;
    this.notation = notation;
  }

  /** A value that stands alone. */
  public static Field of(String name, Object cell) {
    return new Field(() -> name, cell, Notation.ALONE);
  }

  /** The same value beside a label that may name its unit, as a header may. */
  public Field under(String label, Measure measure) {
    return measure == Measure.OTHER
        ? this
        : new Field(name, cell, notation.with(Heading.of(label).conversion(measure)));
  }

  /** Another value in the same place, which is read in the same way. */
  public Field holding(Object value) {
    return new Field(name, value, notation);
  }

  /** The unit of a distance by its header or label, as in "k" or " km". Empty for miles. */
  public String unit() {
    return notation.conversion().symbol();
  }

  /** The number in that {@link #unit}; NaN if there is none. */
  public double unconverted() {
    return notation.unconverted(cell());
  }

  public String name() {
    return name.get();
  }

  /** The cell's value. An error in it comes back out. */
  public Object cell() {
    if (cell instanceof Failure failure) {
      throw failure.metAt(name());
    }
    return cell;
  }

  public boolean isBlank() {
    return Cells.isBlank(cell);
  }

  /** A required number. */
  public double number(Quantity quantity) {
    double x = notation.number(cell(), quantity);
    if (Double.isNaN(x)) {
      throw wrongKind("a number");
    }
    return quantity.accepts(x) ? x : quantity.check(name(), x);
  }

  /** An optional number. */
  public double number(Quantity quantity, double ifBlank) {
    return isBlank() ? ifBlank : number(quantity);
  }

  /** An optional number with no default. */
  public OptionalDouble optionalNumber(Quantity quantity) {
    return isBlank() ? OptionalDouble.empty() : OptionalDouble.of(number(quantity));
  }

  /** A required number of a quantity that is whole. */
  public int integer(Quantity quantity) {
    return (int) number(quantity);
  }

  /** The trimmed text, empty if blank. A number gives its digits. */
  public String text() {
    return Cells.trim(Cells.text(cell()));
  }

  /** A required date. */
  public LocalDate date() {
    Optional<LocalDate> date = notation.date(cell());
    if (date.isEmpty() && cell instanceof Double x) {
      throw Failure.num(
          "%s is %s, which is no date; give an Excel date, or text such as 2016-01-31.", name(), x);
    }
    return date.orElseThrow(() -> wrongKind("an Excel date, or text such as 2016-01-31"));
  }

  /** The month of a required date. */
  public YearMonth month() {
    return YearMonth.from(date());
  }

  /** TRUE or FALSE. Calc passes them as 1 and 0, and files as text. */
  public boolean flag(boolean ifBlank) {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "" -> ifBlank;
      case "true", "t", "yes", "y", "1", "1.0", "1,0", "wahr", "vrai" -> true;
      case "false", "f", "no", "n", "0", "0.0", "0,0", "falsch", "faux" -> false;
      default -> throw wrongKind("TRUE or FALSE");
    };
  }

  /** Whichever of the choices the text names, in the choice's own spelling. */
  public String choice(String... choices) {
    String key = Names.key(text());
    return Arrays.stream(choices)
        .filter(choice -> Names.key(choice).equals(key))
        .findFirst()
        .orElseThrow(() -> wrongKind(String.join(" or ", choices)));
  }

  /** A {@code #VALUE!} that shows the cell and says what is wanted instead. */
  public Failure wrongKind(String wanted) {
    return Failure.value("%s is %s; give %s.", name(), Cells.show(cell), wanted);
  }
}
