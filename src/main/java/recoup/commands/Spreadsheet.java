package recoup.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.table.grid.Grid;

/**
 * All that a command needs of its host, for the workbook that was active when the command began.
 * Every call is made on the host's main thread. None of them can change an existing cell.
 */
public interface Spreadsheet {
  /**
   * What a workbook has, and what it allows.
   *
   * @param sheets the names of all its sheets
   * @param names its defined names
   * @param locked whether no sheet can be added, since it is protected or read-only
   * @param standardDates whether its day 0 is 1899-12-30
   * @param passesErrors whether a function can be given a range that holds an error
   */
  record Outline(
      List<String> sheets,
      List<String> names,
      boolean locked,
      boolean standardDates,
      boolean passesErrors) {}

  /**
   * The cell that has the cursor.
   *
   * @param whole all the cells that its formula fills
   * @param formula empty if it has none
   * @param error the error as the host shows it; empty if it has none
   */
  record ActiveCell(Area cell, Area whole, String formula, String error) {}

  Outline outline();

  /** The selected blocks of cells; none if a picture or a chart is selected. */
  List<Area> selection();

  ActiveCell activeCell();

  /** The block around a cell that blank rows and columns bound. */
  Area regionAround(Area cell);

  /** The smallest area that holds all of a sheet's contents. */
  Area usedArea(String sheet);

  /** The cells of a defined name, if it stands for cells. */
  Optional<Area> named(String name);

  Grid read(Area area);

  /** How many of the area's rows are hidden, by a filter or by hand; 0 if that cannot be told. */
  int hiddenRows(Area area);

  /** Recalculates these cells alone, and says whether it could. */
  boolean recalculate(Area area);

  /** Adds the sheet after the others and shows it, or fails and leaves the workbook as it was. */
  void add(NewSheet sheet);

  /** Opens an untitled copy of a workbook. */
  void openCopy(Path workbook);
}
