package recoup.host.excel;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.commands.Spreadsheet;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.host.excel.Com.Thing;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** Excel's active workbook. Between calls it keeps only the workbook's name, and no reference. */
final class ExcelSpreadsheet implements Spreadsheet {
  private static final ImmutableMap<Integer, ErrorKind> ERRORS =
      ImmutableMap.of(
          2000,
          ErrorKind.NULL,
          2007,
          ErrorKind.DIV0,
          2015,
          ErrorKind.VALUE,
          2023,
          ErrorKind.REF,
          2029,
          ErrorKind.NAME,
          2036,
          ErrorKind.NUM,
          2042,
          ErrorKind.NA);
  private static final int SPILL = 2045;
  private static final int VISIBLE_CELLS = 12;

  private final Ole ole;
  private @Nullable String bookName;

  ExcelSpreadsheet(Ole ole) {
    this.ole = ole;
  }

  @Override
  public Outline outline() {
    return inBook(
        book ->
            new Outline(
                names(book.get("Sheets")),
                names(book.get("Names")),
                book.is("ProtectStructure"),
                !book.is("Date1904"),
                true));
  }

  @Override
  public List<Area> selection() {
    return inExcel(
        excel ->
            excel
                .find("Selection")
                .filter(selected -> selected.has("Areas"))
                .map(
                    range ->
                        range.get("Areas").items().stream().map(ExcelSpreadsheet::area).toList())
                .orElse(List.of()));
  }

  @Override
  public ActiveCell activeCell() {
    return inExcel(
        excel -> {
          Thing cell = excel.get("ActiveCell");
          Thing whole = cell;
          if (cell.has("HasSpill") && cell.is("HasSpill")) {
            whole = cell.get("SpillParent").get("SpillingToRange");
          } else if (cell.is("HasArray")) {
            whole = cell.get("CurrentArray");
          }
          Thing first = whole.get("Item", 1, 1);
          String error = "";
          if (cell.call("Value2") instanceof Ole.CellError shown) {
            error = shown.number() == SPILL ? "#SPILL!" : Cells.text(cell(shown));
          }
          return new ActiveCell(
              area(cell), area(whole), first.is("HasFormula") ? first.text("Formula") : "", error);
        });
  }

  @Override
  public Area regionAround(Area cell) {
    return inBook(book -> area(range(book, cell).get("CurrentRegion")));
  }

  @Override
  public Area usedArea(String sheet) {
    return inBook(book -> area(book.get("Sheets").get("Item", sheet).get("UsedRange")));
  }

  @Override
  public Optional<Area> named(String name) {
    return inBook(
        book -> {
          Thing defined = book.get("Names").get("Item", name);
          try {
            return Optional.of(area(defined.get("RefersToRange")));
          } catch (Failure notCells) {
            return Optional.empty();
          }
        });
  }

  @Override
  public Grid read(Area area) {
    Object value = inBook(book -> range(book, area).call("Value2"));
    Object[][] rows = value instanceof Object[][] array ? array : new Object[][] {{value}};
    return Grid.ofRows(
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).map(ExcelSpreadsheet::cell).toList())
            .toList());
  }

  @Override
  public int hiddenRows(Area area) {
    Area column = area.part(0, 0, area.rows(), 1);
    try {
      // Of a single cell, SpecialCells would search the whole sheet.
      return column.isCell()
          ? 0
          : area.rows()
              - inBook(
                  book -> range(book, column).get("SpecialCells", VISIBLE_CELLS).integer("Count"));
    } catch (Failure untold) {
      return 0; // the column is hidden, or the sheet is protected
    }
  }

  @Override
  public boolean recalculate(Area area) {
    inBook(book -> range(book, area).call("Calculate"));
    return true;
  }

  @Override
  public void add(NewSheet sheet) {
    try (Com com = new Com(ole)) {
      Thing excel = com.application();
      new ExcelWriter(excel, book(excel)).add(sheet);
    }
  }

  @Override
  public void openCopy(Path workbook) {
    inExcel(excel -> excel.get("Workbooks").call("Add", workbook.toString()));
  }

  private <T> T inExcel(Function<Thing, T> action) {
    try (Com com = new Com(ole)) {
      return action.apply(com.application());
    }
  }

  private <T> T inBook(Function<Thing, T> action) {
    return inExcel(excel -> action.apply(book(excel)));
  }

  private Thing book(Thing excel) {
    if (bookName == null) {
      bookName =
          excel
              .find("ActiveWorkbook")
              .orElseThrow(
                  () ->
                      Failure.value(
                          "No workbook is open for editing; open one, or click Enable Editing."))
              .text("Name");
    }
    return excel.get("Workbooks").get("Item", bookName);
  }

  private static List<String> names(Thing collection) {
    return collection.items().stream().map(item -> item.text("Name")).toList();
  }

  private static Thing range(Thing book, Area area) {
    return book.get("Sheets").get("Item", area.sheet()).get("Range", area.address());
  }

  private static Area area(Thing range) {
    return new Area(
        range.get("Worksheet").text("Name"),
        range.integer("Row") - 1,
        range.integer("Column") - 1,
        range.get("Rows").integer("Count"),
        range.get("Columns").integer("Count"));
  }

  private static Object cell(Object value) {
    if (value instanceof Ole.CellError error) {
      return Failure.inCell(
          Objects.requireNonNullElse(ERRORS.get(error.number()), ErrorKind.VALUE));
    }
    return value == Ole.Special.EMPTY ? Cells.BLANK : value;
  }
}
