package recoup.testing;

import java.nio.file.Path;
import java.util.Objects;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import recoup.table.file.TableWriter;
import recoup.table.file.WholeFile;
import recoup.table.grid.Grid;

/** Builds a workbook for a test. An address with no sheet is on the first, Main. */
public final class TestBook {
  private final XSSFWorkbook book = new XSSFWorkbook();

  public TestBook() {
    book.createSheet("Main");
    book.setCellFormulaValidation(false);
  }

  public XSSFWorkbook poi() {
    return book;
  }

  /** Puts values with their top left corner at the address. */
  public TestBook values(String address, Grid cells) {
    Cell corner = cell(address);
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        TableWriter.store(
            cells.get(row, column),
            cell(corner.getSheet(), corner.getRowIndex() + row, corner.getColumnIndex() + column));
      }
    }
    return this;
  }

  public TestBook formula(String address, String formula) {
    cell(address).getCTCell().addNewF().setStringValue(formula);
    return this;
  }

  /** An array formula over a range, stored as Excel stores it. */
  public TestBook array(String range, String formula) {
    CTCellFormula stored = cell(range.substring(0, range.indexOf(':'))).getCTCell().addNewF();
    stored.setStringValue(formula);
    stored.setT(STCellFormulaType.ARRAY);
    stored.setRef(CellRangeAddress.valueOf(range).formatAsString());
    return this;
  }

  public TestBook name(String name, String refersTo) {
    Name defined = book.createName();
    defined.setNameName(name);
    defined.setRefersToFormula(refersTo);
    return this;
  }

  public Path save(Path file) {
    WholeFile.write(file, book::write);
    return file;
  }

  public XSSFCell cell(String address) {
    CellReference at = new CellReference(address);
    String name = Objects.requireNonNullElse(at.getSheetName(), "Main");
    return cell(
        book.getSheet(name) == null ? book.createSheet(name) : book.getSheet(name),
        at.getRow(),
        at.getCol());
  }

  private static XSSFCell cell(Sheet sheet, int row, int column) {
    return (XSSFCell) CellUtil.getCell(CellUtil.getRow(row, sheet), column);
  }
}
