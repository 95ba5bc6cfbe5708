package recoup.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import recoup.call.Catalogue;
import recoup.commands.sheet.Area;
import recoup.table.cell.Cells;
import recoup.table.file.TableWriter;
import recoup.table.grid.Grid;

/** Builds an xlsx file whose formulas are stored as Excel stores them. */
public final class StoredBook {
  private static final Pattern CALL =
      Pattern.compile("\\b(" + String.join("|", Catalogue.names()) + ")\\(");

  public final XSSFWorkbook book = new XSSFWorkbook();
  private final XSSFSheet first = book.createSheet("Formulas");

  private int freeRow = 1;

  public StoredBook() {
    book.setCellFormulaValidation(false); // POI would warn of each function that it does not know
  }

  /** A formula on the first sheet: over a range it is an array formula. */
  public StoredBook formula(String place, String formula) {
    String stored = CALL.matcher(formula).replaceAll("_xll.$1(");
    if (place.contains(":")) {
      first.setArrayFormula(stored, CellRangeAddress.valueOf(place));
    } else {
      cell(place).setCellFormula(stored);
    }
    return this;
  }

  /** An array formula under the last, as large as its result. Returns its place. */
  public String append(String formula, Grid result) {
    String place = new Area("Formulas", freeRow, 0, result.rows(), result.columns()).address();
    freeRow += result.rows();
    formula(place.contains(":") ? place : place + ":" + place, formula);
    return place;
  }

  /** A value on the first sheet. */
  public StoredBook value(String place, Object value) {
    TableWriter.store(Cells.of(value), cell(place));
    return this;
  }

  /** A sheet of cells, and a defined name for them. */
  public StoredBook table(String name, Grid cells) {
    XSSFSheet sheet = book.createSheet(name);
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        TableWriter.store(
            cells.get(row, column), CellUtil.getCell(CellUtil.getRow(row, sheet), column));
      }
    }
    CellReference last = new CellReference(cells.rows() - 1, cells.columns() - 1, true, true);
    return name(name, name + "!$A$1:" + last.formatAsString());
  }

  public StoredBook name(String name, String formula) {
    XSSFName defined = book.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(CALL.matcher(formula).replaceAll("_xll.$1("));
    return this;
  }

  public Path save(Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      book.write(out);
    }
    return file;
  }

  private XSSFCell cell(String place) {
    CellReference at = new CellReference(place);
    return (XSSFCell) CellUtil.getCell(CellUtil.getRow(at.getRow(), first), at.getCol());
  }
}
