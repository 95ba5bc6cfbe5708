package recoup.headless;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.headless.sheet.Formula;
import recoup.headless.sheet.SheetModel;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/** Evaluates one formula, with no workbook of the user's. */
public final class Headless {
  private Headless() {}

  /** The whole result of an array formula in which each name stands for its cells. */
  public static Grid evaluate(String text, Map<String, Grid> names) {
    SheetModel home = new SheetModel("formula", 0);
    List<SheetModel> sheets = new ArrayList<>(List.of(home));
    Definitions definitions = Definitions.ofBlank(Headless::blankBook);
    if (!names.isEmpty()) {
      XSSFWorkbook book = blankBook();
      names.forEach((name, cells) -> define(book, sheets, name, cells));
      definitions = Definitions.of(book);
    }
    String expression = CharMatcher.is('=').trimLeadingFrom(text.trim());
    Formula formula =
        new Formula(home, new CellRangeAddress(0, 0, 0, 0), Formula.Form.DYNAMIC, () -> expression);
    home.add(formula);
    new Calculator(definitions, sheets, false).calculate(formula);
    if (formula.state == Formula.State.STALE) {
      return Grid.single(
          Failure.inCell(ErrorKind.NAME).because("Not calculated: " + formula.trouble + "."));
    }
    return formula.result;
  }

  /** It is only in memory, and is never closed, since POI would then write all of it out. */
  private static XSSFWorkbook blankBook() {
    XSSFWorkbook book = new XSSFWorkbook();
    book.createSheet("sheet 0");
    return book;
  }

  private static void define(XSSFWorkbook book, List<SheetModel> sheets, String name, Grid cells) {
    Name defined = book.createName();
    SheetModel sheet;
    try {
      defined.setNameName(name);
      sheet = addSheet(book, sheets, name);
    } catch (IllegalArgumentException e) {
      throw Failure.value(
          "%s cannot be a name; use a word that is no cell address and is used once, such as data.",
          Words.quote(name));
    }
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        if (!cells.get(row, column).equals(Cells.BLANK)) {
          sheet.put(row, column, cells.get(row, column));
        }
      }
    }
    String corner =
        new CellReference(cells.rows() - 1, cells.columns() - 1, true, true).formatAsString();
    defined.setRefersToFormula("'" + book.getSheetName(sheet.index()) + "'!$A$1:" + corner);
  }

  private static SheetModel addSheet(XSSFWorkbook book, List<SheetModel> sheets, String name) {
    book.createSheet("sheet " + sheets.size());
    SheetModel sheet = new SheetModel(name, sheets.size());
    sheets.add(sheet);
    return sheet;
  }
}
