package recoup.host.calc;

import com.sun.star.awt.FontWeight;
import com.sun.star.container.XIndexAccess;
import com.sun.star.lang.Locale;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.CellVertJustify2;
import com.sun.star.table.XCell;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.call.Catalogue;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.commands.sheet.Style;
import recoup.table.grid.Grid;

/** Fills an empty sheet. */
record SheetWriter(XSpreadsheetDocument document, XSpreadsheet sheet) {
  /** In hundredths of a millimetre. */
  private static final int CHARACTER_WIDTH = 195;

  /** Text, a sheet's name, a call, a comma, or the semicolon between an array's rows. */
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|(?:'[^']*')+!|\\w+\\(|[,;]");

  void write(NewSheet content) {
    Grid values = content.values();
    Area all = new Area(content.name(), 0, 0, values.rows(), values.columns());
    Uno.as(XCellRangeData.class, range(sheet, all))
        .setDataArray(CalcValues.array(values, values.rows()));
    XNamedRanges names = Uno.as(XNamedRanges.class, Uno.get(document, "NamedRanges"));
    for (var name : content.names().entrySet()) {
      String cells = translate(name.getValue().reference());
      names.addNewByName(name.getKey(), cells, new CellAddress(), 0);
    }
    content.formulas().forEach(this::enter);
    // Calc can undo only the last 100 steps of a command, and each format is one. Undoing removes
    // the whole sheet, so its formats are not recorded; a redo brings it back without them.
    Uno.withoutUndo(document, () -> format(content));
  }

  private void format(NewSheet content) {
    Object columns = Uno.as(XColumnRowRange.class, sheet).getColumns();
    for (int i = 0; i < content.widths().size(); i++) {
      int column = i;
      Object cells = Uno.call(() -> Uno.as(XIndexAccess.class, columns).getByIndex(column));
      Uno.set(cells, "Width", content.widths().get(i) * CHARACTER_WIDTH);
    }
    content.styles().forEach(styled -> style(range(sheet, styled.area()), styled.style()));
  }

  static XSheetCellRange range(XSpreadsheet sheet, Area area) {
    return Uno.as(XSheetCellRange.class, sheet.getCellRangeByName(area.address()));
  }

  /** A formula in Excel's syntax, in that of Calc's API. */
  static String translate(String formula) {
    return TOKEN
        .matcher(formula)
        .replaceAll(token -> Matcher.quoteReplacement(translateToken(token.group())));
  }

  private static String translateToken(String token) {
    String stem = token.substring(0, token.length() - 1);
    return switch (token.charAt(token.length() - 1)) {
      case ',' -> ";";
      case ';' -> "|";
      case '!' -> "$" + stem + ".";
      case '(' -> Catalogue.find(stem).isPresent() ? AddIn.SERVICE + "." + token : token;
      default -> token;
    };
  }

  private void enter(NewSheet.Formula formula) {
    XSheetCellRange cells = range(sheet, formula.area());
    if (formula.area().isCell()) {
      Uno.as(XCell.class, cells).setFormula(translate(formula.text()));
    } else {
      Uno.as(XArrayFormulaRange.class, cells).setArrayFormula(translate(formula.text()));
    }
  }

  private void style(Object cells, Style style) {
    if (style.bold()) {
      Uno.set(cells, "CharWeight", FontWeight.BOLD);
    }
    style.points().ifPresent(points -> Uno.set(cells, "CharHeight", (float) points));
    style.ink().ifPresent(colour -> Uno.set(cells, "CharColor", colour));
    style.fill().ifPresent(colour -> Uno.set(cells, "CellBackColor", colour));
    if (style.wraps()) {
      Uno.set(cells, "IsTextWrapped", true);
      Uno.set(cells, "HoriJustify", CellHoriJustify.LEFT);
      Uno.set(cells, "VertJustify", CellVertJustify2.TOP);
    }
    if (!style.format().isEmpty()) {
      Uno.set(cells, "NumberFormat", formatKey(style.format()));
    }
  }

  /** The format's key in the document's own locale. */
  private int formatKey(String format) {
    XNumberFormats formats = Uno.as(XNumberFormatsSupplier.class, document).getNumberFormats();
    return Uno.call(
        () -> formats.addNewConverted(format, new Locale("en", "US", ""), new Locale()));
  }
}
