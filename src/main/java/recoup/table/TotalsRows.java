package recoup.table;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.table.cell.Cells;

/**
 * Tells rows of totals, by their labels or by their sums. It serves one pass, in order, but any
 * thread may ask of labels and amounts.
 */
final class TotalsRows {
  private static final int MAX_LABEL = 100;
  private static final String END = " ?(?:[:(*].*| - .*)?";

  /** What spreadsheets and reports call totals, and nothing else. */
  private static final Pattern SURE =
      label(
          "(?:grand |sub-?)?totals?|total g[eé]n[eé]ral|total geral|totale(?: complessivo)?"
              + "|(?:eind)?totaal|gesamt(?:ergebnis|summe)?|summe");

  /** A group's, unless it stands in a column that is not read, and the amounts are no sums. */
  private static final Pattern OF_GROUP = label(".* (?:totals?|ergebnis)");

  /** These could also be a dealer's name, or a vehicle's condition. */
  private static final Pattern LIKELY =
      label(".* (?:totals?|ergebnis)|totals? (?!loss).*|sum|average|mean|all");

  private static final Pattern START = Pattern.compile("(?i)sum|ges|ave|mea|all");

  /** A row that equals the sum of fewer amounts could do so by chance. */
  private static final int FEWEST_SUMMED = 5;

  private static final int ENOUGH_SUMMED = 100;

  private static final int TEXTS_KEPT = 1 << 10;

  private final BitSet read;
  private final Column[] columns;
  private final Sum[] sums;
  private final double[] latest;
  private final @Nullable Object[] noLabels = new Object[TEXTS_KEPT]; // by their hashes
  private Object[] previous = {};

  /** For a table of which these columns are read, and these hold amounts. */
  TotalsRows(BitSet read, List<Column> amounts) {
    this.read = read;
    this.columns = amounts.toArray(new Column[0]);
    this.sums = amounts.stream().map(column -> new Sum()).toArray(Sum[]::new);
    this.latest = new double[sums.length];
  }

  /** How many amounts a row has. */
  int amounts() {
    return sums.length;
  }

  /** Puts a row's amounts in an array, from a place on. One that is no number is NaN. */
  void readAmounts(Object[] cells, double[] amounts, int at) {
    for (int i = 0; i < columns.length; i++) {
      amounts[at + i] = amount(cells, columns[i]);
    }
  }

  private static double amount(Object[] cells, Column column) {
    try {
      return column.index() < cells.length
          ? column.notation().number(cells[column.index()])
          : Double.NaN;
    } catch (Failure unclear) {
      return Double.NaN; // whoever reads the column reports this
    }
  }

  /** Whether either of the row's first two filled cells could be a label of totals. */
  boolean couldBeLabelled(Object[] cells, int first) {
    int second = Cells.firstFilled(cells, first + 1);
    return couldBeLabel(cells[first]) || (second < cells.length && couldBeLabel(cells[second]));
  }

  /** Whether the next row, whose first filled cell is at {@code first}, holds totals. */
  boolean isNext(Object[] cells, int first) {
    readAmounts(cells, latest, 0);
    boolean labelled =
        isLabelled(cells, first)
            || (couldBeLabel(cells[first])
                && (sums.length == 0 || addends(latest, 0) > 0)
                && matches(OF_GROUP, cells[first]));
    return isNext(cells, labelled, latest, 0);
  }

  /** The same, once its label has been judged and its amounts read. */
  boolean isNext(Object[] cells, boolean labelled, double[] amounts, int at) {
    int summed = addends(amounts, at);
    boolean totals =
        labelled || summed >= ENOUGH_SUMMED || (summed >= FEWEST_SUMMED && hasNewGap(cells));
    for (int i = 0; i < sums.length; i++) {
      sums[i].advance(amounts[at + i], totals);
    }
    previous = totals ? previous : cells;
    return totals;
  }

  private int addends(double[] amounts, int at) {
    int most = 0;
    for (int i = 0; i < sums.length; i++) {
      most = Math.max(most, sums[i].addendsOf(amounts[at + i]));
    }
    return most;
  }

  boolean isLabelled(Object[] cells, int first) {
    if (couldBeLabel(cells[first])
        && (matches(SURE, cells[first])
            || (matches(OF_GROUP, cells[first]) && read.get(first))
            || (matches(LIKELY, cells[first]) && hasNewGap(cells)))) {
      return true;
    }
    int second = Cells.firstFilled(cells, first + 1);
    return second < cells.length
        && read.get(second)
        && couldBeLabel(cells[second])
        && matches(SURE, cells[second]);
  }

  /** Whether a column that is read is blank here, and was not in the row of data before. */
  private boolean hasNewGap(Object[] cells) {
    return read.stream().anyMatch(c -> isBlank(cells, c) && !isBlank(previous, c));
  }

  private static boolean isBlank(Object[] cells, int column) {
    return column >= cells.length || Cells.isBlank(cells[column]);
  }

  private static boolean matches(Pattern label, Object cell) {
    return label.matcher(Cells.trim(Cells.text(cell))).matches();
  }

  /** Rules out most cells at a glance, which counts in a file of millions. */
  @SuppressWarnings("ReferenceEquality") // a file's reader gives a repeated text as one object
  private boolean couldBeLabel(Object cell) {
    if (!(cell instanceof String text) || text.length() > MAX_LABEL) {
      return false;
    }
    int slot = text.hashCode() & (TEXTS_KEPT - 1);
    if (noLabels[slot] == text) {
      return false;
    }
    boolean could = hasLettersOfLabel(text);
    if (!could && noLabels[slot] == null) { // threads share it, so it is seldom written
      noLabels[slot] = text;
    }
    return could;
  }

  private static boolean hasLettersOfLabel(String text) {
    String label = Cells.trim(text);
    for (int at = 0; at < label.length(); at++) {
      if ((label.charAt(at) | ' ') == 't' && label.regionMatches(true, at, "tot", 0, 3)) {
        return true;
      }
    }
    return label.endsWith("nis")
        || ("sgam".indexOf(label.charAt(0) | ' ') >= 0 && START.matcher(label).lookingAt());
  }

  private static Pattern label(String words) {
    return Pattern.compile("(?:" + words + ")" + END, Pattern.CASE_INSENSITIVE);
  }

  /** A column's running sums: of all its data, and of those since the last totals. */
  private static final class Sum {

    private double all;
    private double group;
    private int inAll;
    private int inGroup;

    /** Of how many amounts this one is the sum, to within their rounding. */
    int addendsOf(double amount) {
      double rounding = 1e-4 * amount;
      return Math.abs(amount - all) < rounding
          ? inAll
          : Math.abs(amount - group) < rounding ? inGroup : 0;
    }

    void advance(double amount, boolean totals) {
      if (totals) {
        group = 0;
        inGroup = 0;
      } else if (Math.abs(amount) > 0) {
        all += amount;
        group += amount;
        inAll++;
        inGroup++;
      }
    }
  }
}
