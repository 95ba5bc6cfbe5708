package recoup.table.grid;

import com.google.common.base.Suppliers;
import com.google.common.collect.Multiset;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.Numbers;
import recoup.table.cell.Numbers.Mark;
import recoup.table.unit.Conversion;

/** Judges a column's decimal mark, at the first text that reads two ways, as 1.234 does. */
public final class DecimalMark {
  private final Storage storage;
  private final Options options;
  private final Supplier<Multiset<Mark>> own;
  private final Supplier<Multiset<Mark>> all;
  private final Supplier<Mark> settled;

  DecimalMark(Survey column, Conversion conversion, Options options) {
    this.storage = column.source().storage();
    this.options = options;
    this.own =
        Survey.once(
            () -> column.count(String.class, text -> Numbers.markOf(conversion.withoutUnit(text))));
    this.all = Survey.once(() -> marksOf(column.source()));
    this.settled = Suppliers.memoize(this::settle);
  }

  /** Whether a whole source is better taken to have decimal commas than points. */
  public static boolean prevailsAsComma(CellSource source, Options options) {
    if (source.storage() != Storage.SEMICOLONS && source.storage() != Storage.OTHER_TEXT) {
      return false;
    }
    if (options.has(Notation.DECIMAL.key())) {
      return isGivenAsComma(options);
    }
    Multiset<Mark> marks = marksOf(source);
    int lead = marks.count(Mark.COMMA) - marks.count(Mark.POINT);
    return lead == 0 ? source.storage() == Storage.SEMICOLONS : lead > 0;
  }

  static boolean isGivenAsComma(Options options) {
    return options.get(Notation.DECIMAL).choice("point", "comma").equals("comma");
  }

  /**
   * Whether the decimal mark in this doubtful text is a comma. Fails if nothing settles it.
   *
   * @param large whether it is an amount or a distance, which rarely has three decimals
   */
  boolean isComma(String text, boolean large) {
    Mark mark = settled.get();
    return mark == Mark.EITHER ? isLikelyComma(text, large) : mark == Mark.COMMA;
  }

  /** The mark that the column's own cells show, or else the option; EITHER if neither does. */
  private Mark settle() {
    if (Survey.settles(own.get(), Mark.COMMA, Mark.POINT, Mark.EITHER)) {
      return Mark.COMMA;
    }
    if (Survey.settles(own.get(), Mark.POINT, Mark.COMMA, Mark.EITHER)) {
      return Mark.POINT;
    }
    if (options.has(Notation.DECIMAL.key())) {
      return isGivenAsComma(options) ? Mark.COMMA : Mark.POINT;
    }
    return Mark.EITHER;
  }

  private boolean isLikelyComma(String text, boolean large) {
    // A stray cell can confirm what the separator suggests, but not overturn it. So can another
    // column, unless this is of large numbers: an engine of 2.4 says nothing of a price of 21.500.
    boolean silent = !own.get().contains(Mark.POINT) && !own.get().contains(Mark.COMMA);
    Multiset<Mark> marks = silent ? all.get() : own.get();
    boolean comma = storage == Storage.SEMICOLONS;
    boolean confirmed = (large ? own.get() : marks).contains(comma ? Mark.COMMA : Mark.POINT);
    if (marks.contains(comma ? Mark.POINT : Mark.COMMA)
        || (!confirmed && comma != couldBeThousands(text, large))) {
      throw Failure.value(
          "The mark in %s could be a decimal mark or a thousands mark, and the cells around it do"
              + " not settle which; store real numbers, or give the option decimal=point or"
              + " decimal=comma.",
          Cells.show(text));
    }
    return comma;
  }

  /** Whether there is cause to think that a point parts thousands. */
  private boolean couldBeThousands(String text, boolean large) {
    return text.contains(".")
        && !text.contains("%")
        && (large || storage == Storage.OTHER_TEXT || text.contains("€") || text.contains("EUR"));
  }

  private static Multiset<Mark> marksOf(CellSource source) {
    return new Survey(source, Survey.ALL_COLUMNS).count(String.class, Numbers::markOf);
  }
}
