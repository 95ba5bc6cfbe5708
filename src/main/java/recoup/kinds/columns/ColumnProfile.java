package recoup.kinds.columns;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.grid.Notation;

/** What the cells of one column are like: numbers, text, dates, identifiers or one value. */
final class ColumnProfile {
  /** Untidy data have stray cells, so this share of a column settles what it is. */
  private static final double MOST = 0.9;

  private static final int MOST_KEPT = 20_000;
  private static final int FEWEST_IDENTIFIERS = 20;
  private static final Pattern WITH_UNIT = Pattern.compile("(.{0,30}\\d) (\\p{L}[\\p{L}/]{0,9})");
  private static final Pattern IDENTIFIER_HEADER =
      Pattern.compile(
          "(?i:(.*["
              + " _.-])?(id|vin|url|identifier|uuid)|(loan|account|asset|stock|lot|row|serial|ref)["
              + " _.]?(id|no|num|number)|unnamed.*)|.*[a-z](Id|ID)");
  private static final Pattern CODE_HEADER = Pattern.compile("(?i).*(zip\\d?|code)");

  private final String header;
  private final Notation notation;
  private final Map<Object, Reading> distinct = new HashMap<>();
  private final Multiset<String> numbersByUnit = HashMultiset.create();
  private int sampled;
  private int dates;
  private long blanks;
  private boolean counter = true; // whole numbers that rise with every row
  private double latest = Double.NEGATIVE_INFINITY;

  /** What one cell holds. Its number is NaN if it has none, or one with an unclear decimal mark. */
  private record Reading(double number, boolean isNumber, String unit, boolean isDate) {}

  ColumnProfile(String header, Notation notation) {
    this.header = header;
    this.notation = notation;
  }

  /** Looks closely at the first cells that are filled, and at the rest only for a second value. */
  void add(Object cell) {
    if (Cells.isMissing(cell) || cell instanceof Failure) {
      blanks++;
    } else if (sampled < MOST_KEPT) {
      sampled++;
      count(distinct.computeIfAbsent(cell, this::read));
    } else if (distinct.size() < 2) {
      distinct.computeIfAbsent(cell, this::read);
    }
  }

  /** Whether no further cell could change what it tells. */
  boolean isSettled() {
    return sampled == MOST_KEPT && distinct.size() > 1;
  }

  /** The column as its cells show it. Numbers under a header such as "zip" are codes, so text. */
  NamedColumn column() {
    String unit = commonestUnit();
    int numbers = numbersByUnit.count("") + (unit.isEmpty() ? 0 : numbersByUnit.count(unit));
    int withAnyUnit = numbersByUnit.size();
    boolean numeric =
        sampled > 0
            && withAnyUnit >= MOST * sampled
            && 2 * numbers > sampled
            && !CODE_HEADER.matcher(header).matches();
    return new NamedColumn(header, numeric, numeric ? unit : "");
  }

  /** Why {@code ALL} passes the column over, if it does. One word among blanks is a flag. */
  Optional<String> uselessAs() {
    if (distinct.isEmpty() || (distinct.size() == 1 && (blanks == 0 || column().numeric()))) {
      return Optional.of("constant");
    }
    if (dates >= MOST * sampled) {
      return Optional.of("dates");
    }
    boolean unique = sampled >= FEWEST_IDENTIFIERS && distinct.size() >= MOST * sampled;
    return IDENTIFIER_HEADER.matcher(header).matches()
            || (unique && (counter || !column().numeric()))
        ? Optional.of("identifier")
        : Optional.empty();
  }

  String commonestUnit() {
    return numbersByUnit.elementSet().stream()
        .filter(unit -> !unit.isEmpty())
        .sorted()
        .max(Comparator.comparingInt(numbersByUnit::count))
        .orElse("");
  }

  /** The word after a number and a space, or else empty. */
  static String unitOf(String text) {
    Matcher parts = WITH_UNIT.matcher(Cells.trim(text));
    return parts.matches() ? parts.group(2) : "";
  }

  static String withoutUnit(String text) {
    Matcher parts = WITH_UNIT.matcher(Cells.trim(text));
    return parts.matches() ? parts.group(1) : text;
  }

  private Reading read(Object cell) {
    String unit = cell instanceof String text ? unitOf(text).toLowerCase(Locale.ROOT) : "";
    Object bare = cell instanceof String text ? withoutUnit(text) : cell;
    double x = Double.NaN;
    boolean isNumber;
    try {
      x = notation.number(bare);
      isNumber = !Double.isNaN(x);
    } catch (Failure unclearMark) {
      isNumber = true; // reading the column reports this, with its advice
    }
    return new Reading(
        x, isNumber, unit, Double.isNaN(x) && cell instanceof String text && isDate(text));
  }

  private void count(Reading cell) {
    if (cell.isNumber()) {
      numbersByUnit.add(cell.unit());
    }
    dates += cell.isDate() ? 1 : 0;
    counter &= cell.number() > latest && cell.number() == Math.rint(cell.number());
    latest = cell.number();
  }

  private static boolean isDate(String text) {
    try {
      return Stream.of(true, false)
          .anyMatch(dayFirst -> Dates.parse(text, () -> dayFirst, () -> 0).isPresent());
    } catch (Failure unclearDate) {
      return true;
    }
  }
}
