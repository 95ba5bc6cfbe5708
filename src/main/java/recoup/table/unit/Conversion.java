package recoup.table.unit;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.table.cell.Cells;

/** Brings a column's numbers from the units that its header names to its measure's own. */
public final class Conversion {
  public static final Conversion NONE = new Conversion(Measure.OTHER, List.of());

  private static final Conversion AMOUNT = new Conversion(Measure.MONEY, List.of());
  private static final Conversion MONTHS = new Conversion(Measure.MONTHS, List.of());
  private static final CharMatcher LETTER =
      CharMatcher.inRange('A', 'Z').or(CharMatcher.inRange('a', 'z'));

  private final Measure measure;
  private final List<Unit> units;
  private final double factor;

  Conversion(Measure measure, List<Unit> units) {
    this.measure = measure;
    this.units = List.copyOf(units);
    this.factor =
        units.stream().mapToDouble(unit -> unit.factor(measure)).reduce(1, (a, b) -> a * b);
  }

  /** That of a value with no header, by what it stands for. */
  public static Conversion implied(Quantity quantity) {
    return switch (quantity) {
      case POSITIVE -> AMOUNT;
      case MONTHS, TERM -> MONTHS;
      default -> NONE;
    };
  }

  /** Whether the numbers as written run to thousands, and rarely have three decimals. */
  public boolean isOfLargeNumbers() {
    return (measure == Measure.MONEY || Unit.MILES.suits(measure)) && factor <= 1;
  }

  public boolean isOfMoney() {
    return measure == Measure.MONEY;
  }

  /** Whether the header settles the unit. A currency alone leaves its scale open. */
  public boolean isStated() {
    return units.stream().anyMatch(unit -> unit != Unit.CURRENCY);
  }

  /** Whether the cell is text that ends in one of the measure's units. */
  public boolean endsInUnit(Object cell) {
    return cell instanceof String text
        && measure != Measure.OTHER
        && unitOf(Cells.trim(text)).isPresent();
  }

  public double apply(double x) {
    return x * factor;
  }

  /** A distance's unit as written after a number, as in "k km". Empty for miles. */
  public String symbol() {
    return (units.contains(Unit.THOUSANDS) ? "k" : "")
        + (units.contains(Unit.KILOMETRES) ? " km" : "");
  }

  /** The text without the column's own unit after it, as in "36 months". Any other unit stays. */
  public String withoutUnit(String text) {
    if (measure == Measure.OTHER || measure == Measure.MONEY) {
      return text;
    }
    String trimmed = Cells.trim(text);
    boolean own = unitOf(trimmed).filter(unit -> unit.factor(measure) == factor).isPresent();
    return own ? LETTER.trimTrailingFrom(trimmed) : text;
  }

  private Optional<Unit> unitOf(String trimmed) {
    int end = LETTER.trimTrailingFrom(trimmed).length();
    return end == 0 || end == trimmed.length()
        ? Optional.empty()
        : Unit.named(trimmed.substring(end).toLowerCase(Locale.ROOT))
            .filter(unit -> unit.suits(measure));
  }

  /** What a reader of the results should know of the column's unit, if anything. */
  public Optional<String> note(String header) {
    if (factor != 1) {
      return Optional.of(
          Words.format(
              "%s is in %s, and was multiplied by %s%s.",
              header,
              units.stream()
                  .filter(unit -> unit != Unit.CURRENCY)
                  .map(Unit::label)
                  .collect(Collectors.joining(" of ")),
              factor,
              measure == Measure.MONEY ? "" : " to give " + measure.label()));
    }
    return Unit.MILES.suits(measure) && units.isEmpty()
        ? Optional.of(header + " was read as miles; if it is not, end its header in (km).")
        : Optional.empty();
  }
}
