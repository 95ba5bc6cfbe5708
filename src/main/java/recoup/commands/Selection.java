package recoup.commands;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import recoup.base.Failure;
import recoup.commands.sheet.Area;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/**
 * What the user had selected when a command began. The sheet can be edited while a dialog is open,
 * so a command reads the cells again each time that its dialog is accepted.
 *
 * @param marked the blocks as the host gave them
 * @param areas those without the unused ends of whole columns; for one cell, its table
 * @param surroundings what moves when rows are inserted in a block, or deleted from it
 */
record Selection(List<Area> marked, List<Area> areas, List<Object> surroundings) {
  static Selection of(Spreadsheet book) {
    List<Area> marked = book.selection();
    if (marked.isEmpty()) {
      throw Failure.value(
          "A picture, a chart or another object is selected; click a cell of your table first.");
    }
    // Calc leaves filtered rows out of a selection, and so gives blocks above one another.
    if (shareAColumn(marked)) {
      throw separate(marked);
    }
    List<Area> areas = extent(book, marked);
    if (areas.stream().allMatch(area -> area.rows() < 2)) {
      throw Failure.value(
          "There is no table at %s; select a header row with the data under it, or click one cell"
              + " of the table.",
          marked.get(0));
    }
    return new Selection(marked, areas, surroundings(book, marked));
  }

  /** The only block. */
  Area block() {
    if (areas.size() > 1) {
      throw separate(areas);
    }
    return areas.get(0);
  }

  /** Fails if the table has grown, shrunk or moved. */
  void requireSameExtent(Spreadsheet book) {
    requireSame(areas, extent(book, marked));
    requireSame(surroundings, surroundings(book, marked));
  }

  /** Fails if something that the dialog was made from is no longer so. */
  static <T> void requireSame(List<T> before, List<T> now) {
    if (!before.equals(now)) {
      throw Failure.value("The table has changed; start again.");
    }
  }

  private static List<Area> extent(Spreadsheet book, List<Area> marked) {
    Area first = marked.get(0);
    if (marked.size() == 1 && first.isCell()) {
      return List.of(book.regionAround(first));
    }
    Area used = book.usedArea(first.sheet());
    return marked.stream().flatMap(area -> area.upToEndOf(used).stream()).toList();
  }

  /** A block keeps its address, so a change shows only in the row under it and the sheet's end. */
  private static List<Object> surroundings(Spreadsheet book, List<Area> marked) {
    List<Object> found = new ArrayList<>();
    for (Area block : marked) {
      if (!block.isCell() && block.row() + block.rows() < Grid.MAX_ROWS) {
        Area used = book.usedArea(block.sheet());
        found.add(used);
        block
            .part(block.rows(), 0, 1, block.columns())
            .upToEndOf(used)
            .ifPresent(under -> book.read(under).stream().map(Cells::text).forEach(found::add));
      }
    }
    return found;
  }

  private static boolean shareAColumn(List<Area> areas) {
    BitSet taken = new BitSet();
    for (Area area : areas) {
      int end = area.column() + area.columns();
      if (!taken.get(area.column(), end).isEmpty()) {
        return true;
      }
      taken.set(area.column(), end);
    }
    return false;
  }

  private static Failure separate(List<Area> areas) {
    return Failure.value(
        "The selection is %s separate blocks, perhaps because of a filter; select one block, or"
            + " copy the rows that you want to a new sheet.",
        areas.size());
  }
}
