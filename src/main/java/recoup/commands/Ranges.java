package recoup.commands;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.commands.sheet.Area;
import recoup.table.file.Progress;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;

/** Finds and reads the cells that a user means. */
final class Ranges {
  /** So that no one read holds up the host. */
  private static final int CELLS_AT_ONCE = 50_000;

  private static final Pattern ADDRESS =
      Pattern.compile(
          "\\$?(.+)[!.]\\$?([A-Z]{1,3})(?:\\$?([1-9]\\d{0,6}))?:\\$?([A-Z]{1,3})(?:\\$?([1-9]\\d{0,6}))?",
          Pattern.CASE_INSENSITIVE);

  private Ranges() {}

  /** The workbook's outline, if it will take a new sheet. */
  static Spreadsheet.Outline requireRoom(Spreadsheet book) {
    Spreadsheet.Outline outline = book.outline();
    if (outline.locked()) {
      throw Failure.value(
          "The workbook is protected or read-only, so the result cannot go on a new sheet;"
              + " unprotect its structure, or work in a copy.");
    }
    return outline;
  }

  /** The cells that text names: a sheet, a defined name, or an address with its sheet. */
  static Area find(Spreadsheet book, String what, String text) {
    Spreadsheet.Outline outline = book.outline();
    Function<String, Optional<String>> sheet =
        name -> outline.sheets().stream().filter(name::equalsIgnoreCase).findFirst();
    return sheet
        .apply(text)
        .map(book::usedArea)
        .or(
            () ->
                outline.names().stream()
                    .filter(text::equalsIgnoreCase)
                    .findFirst()
                    .flatMap(book::named))
        .or(() -> parse(text, sheet))
        .flatMap(area -> area.upToEndOf(book.usedArea(area.sheet())))
        .filter(area -> area.rows() > 1)
        .orElseThrow(
            () ->
                Failure.notFound(
                    "%s is %s, where this workbook has no table; give a sheet, a defined name, or"
                        + " an address such as Sheet2!A1:F200.",
                    what, Words.quote(text)));
  }

  /** Reads an area a part at a time. */
  static Grid read(Spreadsheet book, Area area, Progress progress) {
    int step = Math.max(1, CELLS_AT_ONCE / area.columns());
    Object[][] rows = new Object[area.rows()][];
    for (int top = 0; top < area.rows(); top += step) {
      progress.update(top, area.rows());
      int height = Math.min(step, area.rows() - top);
      Grid part = book.read(area.part(top, 0, height, area.columns()));
      for (int row = 0; row < height; row++) {
        rows[top + row] = part.line(row);
      }
    }
    return Grid.of(rows);
  }

  /**
   * The cells as a source whose passes show as progress, and whose rows have the sheet's numbers.
   */
  static CellSource source(Grid cells, Area area, Progress progress) {
    return source(cells, area, 0, progress);
  }

  /** The same, with so many of its rows hidden. */
  static CellSource source(Grid cells, Area area, int hiddenRows, Progress progress) {
    return new CellSource() {
      @Override
      public void describe(FitLog log) {
        if (hiddenRows > 0) {
          log.warn(CellSource.hiddenRows("The selection", hiddenRows));
        }
      }

      @Override
      public void scan(Visitor visitor) {
        cells.scan(
            (number, row) -> {
              progress.update(number - 1, cells.rows());
              return visitor.visit(area.row() + number, row);
            });
      }

      @Override
      public CellSource quietly() {
        return source(cells, area, Progress.NONE);
      }
    };
  }

  private static Optional<Area> parse(String text, Function<String, Optional<String>> sheet) {
    Matcher parts = ADDRESS.matcher(text);
    if (!parts.matches() || (parts.group(3) == null) != (parts.group(5) == null)) {
      return Optional.empty();
    }
    boolean wholeColumns = parts.group(3) == null;
    int row = wholeColumns ? 0 : Integer.parseInt(parts.group(3)) - 1;
    int column = Area.column(parts.group(2));
    int rows = wholeColumns ? Grid.MAX_ROWS : Integer.parseInt(parts.group(5)) - row;
    int columns = Area.column(parts.group(4)) - column + 1;
    return sheet
        .apply(parts.group(1).replaceFirst("^'(.*)'$", "$1").replace("''", "'"))
        .map(name -> new Area(name, row, column, rows, columns));
  }
}
