package recoup.host.calc;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.sun.star.beans.PropertyValue;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XController;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.sheet.XSpreadsheets;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.text.XTextRange;
import com.sun.star.util.XModifiable;
import com.sun.star.util.XProtectable;
import com.sun.star.view.XSelectionSupplier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import recoup.base.Failure;
import recoup.commands.Spreadsheet;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.table.grid.Grid;

/** The document in one of Calc's windows. */
final class CalcSpreadsheet implements Spreadsheet {
  private final XController view;
  private final XSpreadsheetDocument document;
  private final XComponentLoader desktop;

  CalcSpreadsheet(XController view, XComponentLoader desktop) {
    this.view = view;
    this.document = Uno.as(XSpreadsheetDocument.class, view.getModel());
    this.desktop = desktop;
  }

  @Override
  public Outline outline() {
    return new Outline(
        List.of(document.getSheets().getElementNames()),
        List.of(names().getElementNames()),
        Uno.as(XProtectable.class, document).isProtected()
            || Uno.as(XStorable.class, document).isReadonly(),
        DateSystem.isStandard(document),
        false);
  }

  @Override
  public List<Area> selection() {
    Object selected = Uno.as(XSelectionSupplier.class, view).getSelection();
    return Uno.ifA(XSheetCellRanges.class, selected)
        .map(ranges -> Arrays.stream(ranges.getRangeAddresses()).map(this::area).toList())
        .orElseGet(
            () -> Uno.ifA(XCellRangeAddressable.class, selected).map(this::area).stream().toList());
  }

  @Override
  public ActiveCell activeCell() {
    // Only the view's data tell the cursor's place in a larger selection:
    // zoom;active sheet;tab width;then for each sheet, column/row/...
    List<String> data = Splitter.on(';').splitToList((String) view.getViewData());
    int sheet = Integer.parseInt(data.get(1));
    List<String> cursor = Splitter.on(CharMatcher.anyOf("/+")).splitToList(data.get(3 + sheet));
    Area place =
        Area.cell(
            sheetName(sheet), Integer.parseInt(cursor.get(1)), Integer.parseInt(cursor.get(0)));
    XCell cell = cell(place);
    String error = cell.getError() == 0 ? "" : Uno.as(XTextRange.class, cell).getString();
    Area whole = Recalculation.arrayAround(cell).map(this::area).orElse(place);
    return new ActiveCell(place, whole, error.isEmpty() ? "" : cell(whole).getFormula(), error);
  }

  @Override
  public Area regionAround(Area cell) {
    XSheetCellCursor cursor = sheet(cell.sheet()).createCursorByRange(range(cell));
    cursor.collapseToCurrentRegion();
    return area(cursor);
  }

  @Override
  public Area usedArea(String sheet) {
    XUsedAreaCursor cursor = Uno.as(XUsedAreaCursor.class, sheet(sheet).createCursor());
    cursor.gotoStartOfUsedArea(false);
    cursor.gotoEndOfUsedArea(true);
    return area(cursor);
  }

  @Override
  public Optional<Area> named(String name) {
    XCellRangeReferrer named =
        Uno.as(XCellRangeReferrer.class, Uno.call(() -> names().getByName(name)));
    return Optional.ofNullable(named.getReferredCells()).map(this::area);
  }

  @Override
  public Grid read(Area area) {
    return CalcValues.read(range(area));
  }

  @Override
  public int hiddenRows(Area area) {
    BitSet shown = new BitSet();
    for (CellRangeAddress block :
        Uno.as(XCellRangesQuery.class, range(area)).queryVisibleCells().getRangeAddresses()) {
      shown.set(block.StartRow, block.EndRow + 1);
    }
    return shown.isEmpty() ? 0 : area.rows() - shown.cardinality();
  }

  @Override
  public boolean recalculate(Area area) {
    return Recalculation.alone(document, cell(area));
  }

  @Override
  public void add(NewSheet content) {
    XUndoManager undo = Uno.as(XUndoManagerSupplier.class, document).getUndoManager();
    XModifiable modifiable = Uno.as(XModifiable.class, document);
    boolean modified = modifiable.isModified();
    XSpreadsheets sheets = document.getSheets();
    if (sheets.hasByName(content.name())
        || content.names().keySet().stream().anyMatch(names()::hasByName)) {
      throw Failure.value(
          "Another command has just added the sheet %s; try again.", content.name());
    }
    undo.enterUndoContext("Recoup: " + content.name());
    try {
      sheets.insertNewByName(content.name(), (short) sheets.getElementNames().length);
      new SheetWriter(document, sheet(content.name())).write(content);
      Uno.as(XSpreadsheetView.class, view).setActiveSheet(sheet(content.name()));
    } catch (RuntimeException | Error e) {
      content.names().keySet().stream().filter(names()::hasByName).forEach(names()::removeByName);
      if (sheets.hasByName(content.name())) {
        Uno.run(() -> sheets.removeByName(content.name()));
      }
      Uno.run(() -> modifiable.setModified(modified));
      throw e;
    } finally {
      Uno.run(undo::leaveUndoContext);
    }
  }

  @Override
  public void openCopy(Path workbook) {
    PropertyValue[] untitled = Uno.arguments(Map.of("AsTemplate", true));
    Uno.run(() -> desktop.loadComponentFromURL(workbook.toUri().toString(), "_blank", 0, untitled));
  }

  private XNamedRanges names() {
    return Uno.as(XNamedRanges.class, Uno.get(document, "NamedRanges"));
  }

  private XSpreadsheet sheet(String name) {
    if (!document.getSheets().hasByName(name)) {
      throw Failure.notFound("The sheet %s has been renamed or removed; start again.", name);
    }
    return Uno.as(XSpreadsheet.class, Uno.call(() -> document.getSheets().getByName(name)));
  }

  private String sheetName(int index) {
    return document.getSheets().getElementNames()[index];
  }

  private XSheetCellRange range(Area area) {
    return SheetWriter.range(sheet(area.sheet()), area);
  }

  private XCell cell(Area area) {
    return Uno.call(() -> range(area).getCellByPosition(0, 0));
  }

  private Area area(Object range) {
    CellRangeAddress at =
        range instanceof CellRangeAddress address
            ? address
            : Uno.as(XCellRangeAddressable.class, range).getRangeAddress();
    return new Area(
        sheetName(at.Sheet),
        at.StartRow,
        at.StartColumn,
        at.EndRow - at.StartRow + 1,
        at.EndColumn - at.StartColumn + 1);
  }
}
