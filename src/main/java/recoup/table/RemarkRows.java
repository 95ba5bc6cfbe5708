package recoup.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.grid.RowBatch;

/**
 * Tells the rows under a header that are not data. It serves one pass, in order, but any thread may
 * ask whether a row {@link #looksLikeData}.
 */
final class RemarkRows {
  private static final Pattern NOTE =
      Pattern.compile(
          "[*†‡©]|```|\\(\\d+ rows?|(?:sources?|notes?) ?\\d*:", Pattern.CASE_INSENSITIVE);
  private static final String NOTE_STARTS = "*†‡©`(sSnN";
  private static final Pattern SENTENCE = Pattern.compile("(?:\\S++\\s++){3}\\S");
  private static final Pattern RULE = Pattern.compile("[-=_+ ]*");

  private static final String RULE_STARTS = "-=_";
  private static final int TEXTS_KEPT = 1 << 10;

  private final @Nullable Object[] usualTexts = new Object[TEXTS_KEPT]; // by their hashes
  private final Header header;
  private final Set<String> names;
  private final boolean namesStartWithDigits;
  private final int width;
  private final TotalsRows totals;
  private final SecondTable second;

  RemarkRows(Header header, TotalsRows totals, SecondTable second) {
    this.second = second;
    this.header = header;
    this.names =
        header.names().stream().filter(name -> !name.isEmpty()).collect(Collectors.toSet());
    this.namesStartWithDigits = names.stream().anyMatch(name -> isDigit(name.charAt(0)));
    this.width = header.width();
    this.totals = totals;
  }

  /** What kind of remark the next row that is not blank is; null if it is data. */
  Row.@Nullable Remark next(long number, Object[] cells) {
    int first = Cells.firstFilled(cells, 0);
    if (cells[first] instanceof String text) {
      String label = Cells.trim(text);
      if (isRule(label, cells)) {
        return Row.Remark.RULE;
      }
      if (names.contains(label) && repeatsHeader(number, cells)) {
        return Row.Remark.HEADER;
      }
      if (isFootnote(label, cells) && !totals.isLabelled(cells, first)) {
        return Row.Remark.FOOTNOTE;
      }
    }
    if (totals.isNext(cells, first)) {
      return Row.Remark.TOTALS;
    }
    second.next(number, cells);
    return null;
  }

  /** Whether a row is so plainly data that only the rows before it could make it a remark. */
  boolean looksLikeData(Object[] cells) {
    int first = Cells.firstFilled(cells, 0);
    int next = Cells.firstFilled(cells, first + 1);
    return (next < cells.length ? isUsual(cells[next]) : first < cells.length && width <= 2)
        && isUsual(cells[first])
        && !SecondTable.isAllWords(cells);
  }

  /**
   * Takes a batch's next rows, which look like data, as far as {@link #next} would surely find them
   * to be. Returns the place of the first that is left.
   *
   * @param amounts see {@link TotalsRows#takeUnlessSum}
   */
  int takeData(RowBatch batch, double[][] amounts, int from, int to) {
    int end = second.hasSuspect() ? from : totals.takeUnlessSum(batch.rows(), amounts, from, to);
    if (end > from) {
      second.takeData(batch.first() + from, batch.first() + end - 1, batch.rows().get(end - 1));
    }
    return end;
  }

  /** Whether no remark starts with this filled cell. A label after a number has a space in it. */
  @SuppressWarnings("ReferenceEquality") // a file's reader gives a repeated text as one object
  private boolean isUsual(Object cell) {
    return !(cell instanceof String text)
        || (isDigit(text.charAt(0)) && !namesStartWithDigits && text.indexOf(' ') < 0)
        || usualTexts[text.hashCode() & (TEXTS_KEPT - 1)] == text
        || isUsualText(text);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private boolean isUsualText(String text) {
    String label = Cells.trim(text);
    boolean usual =
        !names.contains(label)
            && !TotalsRows.couldBeLabel(text)
            && (RULE_STARTS.indexOf(label.charAt(0)) < 0 || !RULE.matcher(text).matches())
            && (NOTE_STARTS.indexOf(label.charAt(0)) < 0 || !NOTE.matcher(label).lookingAt());
    int slot = text.hashCode() & (TEXTS_KEPT - 1);
    if (usual && usualTexts[slot] == null) { // threads share it, so it is seldom written
      usualTexts[slot] = text;
    }
    return usual;
  }

  private static boolean isRule(String label, Object[] cells) {
    return RULE_STARTS.indexOf(label.charAt(0)) >= 0
        && List.of(cells).stream()
            .allMatch(cell -> cell instanceof String text && RULE.matcher(text).matches());
  }

  /** A separator in a footnote parts it, so one that is marked as such may have a few cells. */
  private boolean isFootnote(String label, Object[] cells) {
    int half = width / 2;
    int filled = 0;
    for (int c = 0; c < cells.length && filled <= half; c++) {
      filled += Cells.isBlank(cells[c]) ? 0 : 1;
    }
    return filled <= half
        && (NOTE.matcher(label).lookingAt()
            || (filled == 1 && width > 2 && SENTENCE.matcher(label).lookingAt()));
  }

  /** Fails at a header that is not the first again, since its rows would be misread. */
  private boolean repeatsHeader(long number, Object[] cells) {
    Header again = Header.of(number, cells);
    if (again.names().stream().distinct().filter(names::contains).count() < 2) {
      return false;
    }
    if (!header.isRepeatedBy(again)) {
      throw Failure.value(
          "Row %s is a second header (%s), unlike the one in row %s; give each table on its own, or"
              + " bring their columns and units into line.",
          number, again.listed(), header.row());
    }
    return true;
  }
}
