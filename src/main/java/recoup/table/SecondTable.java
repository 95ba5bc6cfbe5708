package recoup.table;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.table.cell.Cells;

/**
 * Refuses a second table under the first, whose rows would pass for more data. Its header is a row
 * of words where the data have numbers, which is set off from them or holds known names. It serves
 * one pass, in order.
 */
final class SecondTable {
  private final Header first;
  private final BitSet read;
  private final Predicate<String> known;
  private Object[] lastData = {};
  private long lastRow;
  private boolean closeSet; // whether any two rows of data have been next to each other
  private @Nullable Header suspect;

  SecondTable(Header first, BitSet read, Predicate<String> known) {
    this.first = first;
    this.read = read;
    this.known = known;
  }

  /** Takes the next row that is no remark. Notes under a table pass, since no data follow them. */
  void next(long number, Object[] cells) {
    if (isAllWords(cells)) {
      Header words = Header.of(number, cells);
      if (suspect == null && couldHead(words)) {
        suspect = words;
      }
    } else if (suspect == null) {
      takeData(number, number, cells);
    } else if (read.stream().allMatch(c -> !hasFigure(lastData, c) || hasFigure(cells, c))) {
      throw Failure.value(
          "Row %s (%s) looks like the header of a second table, under the one in row %s; give each"
              + " table on its own, or if the rows below belong to the first, remove that row.",
          suspect.row(), suspect.listed(), first.row());
    }
  }

  /** Whether it waits for the next row with figures to tell what a row of words was. */
  boolean hasSuspect() {
    return suspect != null;
  }

  /** With no suspect, takes a run of rows that all have figures, by its first and its last. */
  void takeData(long firstNumber, long lastNumber, Object[] last) {
    closeSet |= lastNumber > firstNumber || (lastRow > 0 && firstNumber == lastRow + 1);
    lastData = last;
    lastRow = lastNumber;
  }

  /** Whether a row that could not be used has a different word in each column that is read. */
  static boolean mayBeHeadedBy(Row row, Collection<Column> columns) {
    Object[] cells = columns.stream().map(column -> row.cell(column.index())).toArray();
    return cells.length >= 2
        && isAllWords(cells)
        && Stream.of(cells).filter(cell -> !Cells.isMissing(cell)).distinct().count()
            == cells.length;
  }

  /** For such a row with data after it, which nothing else marks as a header. */
  static String warning(long row) {
    return "Row "
        + row
        + " has only words where the others have numbers. If it is the header of another table,"
        + " remove that table, since its rows were fitted too.";
  }

  static boolean isAllWords(Object[] cells) {
    for (Object cell : cells) {
      if (cell instanceof Double) {
        return false; // most rows have one, and it is quicker to tell than a figure in text
      }
    }
    for (Object cell : cells) {
      if (Cells.isFigure(cell)) {
        return false;
      }
    }
    return true;
  }

  private boolean couldHead(Header words) {
    List<String> names = words.names().stream().filter(name -> !Cells.isMissing(name)).toList();
    boolean overFigures =
        read.stream()
            .anyMatch(
                c ->
                    hasFigure(lastData, c)
                        && c < words.names().size()
                        && !Cells.isMissing(words.names().get(c)));
    return overFigures
        && names.stream().distinct().count() >= 2
        && ((closeSet && words.row() > lastRow + 1) || names.stream().filter(known).count() >= 2);
  }

  private static boolean hasFigure(Object[] cells, int column) {
    return column < cells.length && Cells.isFigure(cells[column]);
  }
}
