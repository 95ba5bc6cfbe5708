package recoup.kinds.columns;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import recoup.table.cell.Cells;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** A cell that may stand for 0 or for no value. Each has an option that says which. */
public enum ZeroMark {
  /** Excel's Accounting format shows 0 so, and saves it so in a text file. */
  DASH("dash"),
  BLANK("blank");

  public static final ImmutableList<Option> OPTIONS =
      ImmutableList.of(DASH.option(), BLANK.option());

  private static final String CURRENCY = "(?:[A-Z]{0,2}\\p{Sc}|[A-Z]{3})?";
  private static final Pattern DASHED =
      Pattern.compile(CURRENCY + "\\h*[-\u2013\u2014\u2212]{1,2}\\h*" + CURRENCY);

  private final String key;

  ZeroMark(String key) {
    this.key = key;
  }

  /** The mark that a cell holds, if any. A dash may have a currency beside it. */
  public static Optional<ZeroMark> in(Object cell) {
    if (!(cell instanceof String written)) {
      return Optional.empty();
    }
    String text = Cells.trim(written);
    if (text.isEmpty()) {
      return Optional.of(BLANK);
    }
    // The last character settles most cells, which counts in a file of millions.
    return !Character.isDigit(text.charAt(text.length() - 1)) && DASHED.matcher(text).matches()
        ? Optional.of(DASH)
        : Optional.empty();
  }

  /** Whether the cell is one of these marks, or says in another way that it has no value. */
  public static boolean isMarkOrMissing(Object cell) {
    return Cells.isMissing(cell) || in(cell).isPresent();
  }

  /** The marks that the options call 0. */
  public static List<ZeroMark> calledZero(Options options) {
    return Arrays.stream(values()).filter(mark -> mark.isZero(options)).toList();
  }

  /** Its name, which is also its option's. */
  public String key() {
    return key;
  }

  private boolean isZero(Options options) {
    return options.has(key) && options.get(key).choice("zero", "missing").equals("zero");
  }

  private Option option() {
    return new Option(
        key, "", "zero or missing: what a " + key + " is, in a column where 0 is a usual value");
  }
}
