package recoup.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.table.cell.Cells;

/** Tells the rows under a header that are not data. It serves one pass, in order. */
final class RemarkRows {
  private static final Pattern NOTE =
      Pattern.compile(
          "[*†‡©]|```|\\(\\d+ rows?|(?:sources?|notes?) ?\\d*:", Pattern.CASE_INSENSITIVE);
  private static final Pattern SENTENCE = Pattern.compile("(?:\\S++\\s++){3}\\S");
  private static final Pattern RULE = Pattern.compile("[-=_+ ]*");

  private final Header header;
  private final Set<String> names;
  private final int width;
  private final TotalsRows totals;
  private final SecondTable second;

  RemarkRows(Header header, TotalsRows totals, SecondTable second) {
    this.second = second;
    this.header = header;
    this.names =
        header.names().stream().filter(name -> !name.isEmpty()).collect(Collectors.toSet());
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

  /**
   * Whether a row that is not blank shows no sign of being a remark, so that only the rows before
   * it could make it one. Any thread may ask this.
   */
  boolean looksLikeData(Object[] cells) {
    int first = Cells.firstFilled(cells, 0);
    if (cells[first] instanceof String text) {
      String label = Cells.trim(text);
      if (isRule(label, cells) || names.contains(label) || isFootnote(label, cells)) {
        return false;
      }
    }
    return !totals.couldBeLabelled(cells, first) && !SecondTable.isAllWords(cells);
  }

  /** What {@link #next} gives for such a row, whose amounts have been read. */
  Row.@Nullable Remark nextLikeData(long number, Object[] cells, double[] amounts, int at) {
    if (totals.isNext(cells, false, amounts, at)) {
      return Row.Remark.TOTALS;
    }
    second.nextWithFigure(number, cells);
    return null;
  }

  private static boolean isRule(String label, Object[] cells) {
    return "-=_".indexOf(label.charAt(0)) >= 0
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
