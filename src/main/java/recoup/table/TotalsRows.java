package recoup.table;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.table.cell.Cells;

/** Tells rows of totals, by their labels or by their sums. It serves one pass, in order. */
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

  private final BitSet read;
  private final Sum[] sums;

  private Object[] previous = {};

  /** For a table of which these columns are read, and these hold amounts. */
  TotalsRows(BitSet read, List<Column> amounts) {
    this.read = read;
    this.sums = amounts.stream().map(Sum::new).toArray(Sum[]::new);
  }

  /** Whether the next row, whose first filled cell is at {@code first}, holds totals. */
  boolean isNext(Object[] cells, int first) {
    int summed = 0;
    for (Sum sum : sums) {
      summed = Math.max(summed, sum.addendsOf(cells));
    }
    boolean totals =
        isLabelled(cells, first)
            || ((summed > 0 || sums.length == 0)
                && couldBeLabel(cells[first])
                && matches(OF_GROUP, cells[first]))
            || summed >= ENOUGH_SUMMED
            || (summed >= FEWEST_SUMMED && hasNewGap(cells));
    for (Sum sum : sums) {
      sum.advance(totals);
    }
    previous = totals ? previous : cells;
    return totals;
  }

  /**
   * Takes the next rows, which have no label, up to any that could be a sum. Returns its place.
   *
   * @param amounts by column and then by row, as {@link #amount} gives them
   */
  int takeUnlessSum(List<Object[]> rows, double[][] amounts, int from, int to) {
    int end = to;
    for (int i = 0; i < sums.length; i++) {
      end = sums[i].firstSum(amounts[i], from, end);
    }
    for (int i = 0; i < sums.length; i++) {
      sums[i].add(amounts[i], from, end);
    }
    previous = end > from ? rows.get(end - 1) : previous;
    return end;
  }

  /** A row's amount in a column; NaN if it is no number. */
  static double amount(Object[] cells, Column column) {
    try {
      return column.index() < cells.length
          ? column.notation().number(cells[column.index()])
          : Double.NaN;
    } catch (Failure unclear) {
      return Double.NaN; // whoever reads the column reports this
    }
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
  static boolean couldBeLabel(Object cell) {
    if (!(cell instanceof String text) || text.length() > MAX_LABEL) {
      return false;
    }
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
    private final Column column;
    private double latest;
    private double all;
    private double group;
    private int inAll;
    private int inGroup;

    Sum(Column column) {
      this.column = column;
    }

    /** Of how many amounts the row's is the sum, to within their rounding. */
    int addendsOf(Object[] cells) {
      latest = amount(cells, column);
      return isNear(latest, all) ? inAll : isNear(latest, group) ? inGroup : 0;
    }

    void advance(boolean totals) {
      if (totals) {
        group = 0;
        inGroup = 0;
      } else {
        add(new double[] {latest}, 0, 1);
      }
    }

    /** The first of the next amounts that is the sum of those before it, or else {@code to}. */
    int firstSum(double[] amounts, int from, int to) {
      double ofAll = all;
      double ofGroup = group;
      int at = from;
      for (; at < to && !isNear(amounts[at], ofAll) && !isNear(amounts[at], ofGroup); at++) {
        ofAll += addend(amounts[at]);
        ofGroup += addend(amounts[at]);
      }
      return at;
    }

    void add(double[] amounts, int from, int to) {
      double ofAll = all;
      double ofGroup = group;
      int added = 0;
      for (int at = from; at < to; at++) {
        ofAll += addend(amounts[at]);
        ofGroup += addend(amounts[at]);
        added += addend(amounts[at]) == 0 ? 0 : 1;
      }
      all = ofAll;
      group = ofGroup;
      inAll += added;
      inGroup += added;
    }

    private static double addend(double amount) {
      return Double.isNaN(amount) ? 0 : amount;
    }

    private static boolean isNear(double amount, double sum) {
      return Math.abs(amount - sum) < 1e-4 * amount;
    }
  }
}
