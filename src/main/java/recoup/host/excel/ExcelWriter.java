package recoup.host.excel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.commands.sheet.Style;
import recoup.host.excel.Com.Thing;

/** Adds a sheet to one of Excel's workbooks, and takes it away again if any step fails. */
record ExcelWriter(Thing excel, Thing book) {
  private static final int ALIGN_LEFT = -4131;
  private static final int ALIGN_TOP = -4160;

  void add(NewSheet content) {
    Thing sheets = book.get("Sheets");
    Thing last = sheets.get("Item", sheets.integer("Count"));
    // Before, After, Count. Without a count, Excel adds as many sheets as are selected.
    Thing sheet = book.get("Worksheets").get("Add", Ole.Special.MISSING, last, 1);
    List<Thing> added = new ArrayList<>();
    try {
      sheet.put("Name", content.name());
      for (var name : content.names().entrySet()) {
        added.add(book.get("Names").get("Add", name.getKey(), "=" + name.getValue().reference()));
      }
      fill(sheet, content);
      sheet.call("Activate");
    } catch (RuntimeException | Error e) {
      added.add(sheet);
      delete(added);
      throw e;
    }
  }

  private static void fill(Thing sheet, NewSheet content) {
    Object[][] values = content.values().toArray();
    for (Object[] row : values) {
      Arrays.setAll(row, column -> stored(row[column]));
    }
    Area all = new Area(content.name(), 0, 0, values.length, values[0].length);
    range(sheet, all).put("Value2", values);
    for (int column = 0; column < content.widths().size(); column++) {
      range(sheet, all.part(0, column, 1, 1)).put("ColumnWidth", content.widths().get(column));
    }
    for (NewSheet.Formula formula : content.formulas()) {
      Thing first = range(sheet, formula.area().part(0, 0, 1, 1));
      if (first.has("Formula2")) {
        first.put("Formula2", formula.text());
      } else { // an Excel that does not spill
        range(sheet, formula.area()).put("FormulaArray", formula.text());
      }
    }
    content.styles().forEach(styled -> style(range(sheet, styled.area()), styled.style()));
  }

  /** Without its apostrophe, Excel would read text such as =1+1 or 9-3 as a formula or a date. */
  private static Object stored(Object cell) {
    if (cell instanceof String text) {
      return text.isEmpty() ? Ole.Special.EMPTY : "'" + text;
    }
    return cell;
  }

  private static void style(Thing cells, Style style) {
    if (style.bold()) {
      cells.get("Font").put("Bold", true);
    }
    style.points().ifPresent(points -> cells.get("Font").put("Size", points));
    style.ink().ifPresent(colour -> cells.get("Font").put("Color", blueFirst(colour)));
    style.fill().ifPresent(colour -> cells.get("Interior").put("Color", blueFirst(colour)));
    if (style.wraps()) {
      cells.put("WrapText", true);
      cells.put("HorizontalAlignment", ALIGN_LEFT);
      cells.put("VerticalAlignment", ALIGN_TOP);
    }
    if (!style.format().isEmpty()) {
      cells.put("NumberFormat", style.format());
    }
  }

  private void delete(List<Thing> added) {
    Object alerts = excel.call("DisplayAlerts");
    excel.put("DisplayAlerts", false);
    try {
      added.forEach(thing -> thing.call("Delete"));
    } finally {
      excel.put("DisplayAlerts", alerts);
    }
  }

  private static Thing range(Thing sheet, Area area) {
    return sheet.get("Range", area.address());
  }

  /** Excel's colours are 0xBBGGRR. */
  private static int blueFirst(int rgb) {
    return Integer.reverseBytes(rgb) >>> Byte.SIZE;
  }
}
