package recoup.headless;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTWorkbook;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.headless.sheet.Formula;
import recoup.headless.sheet.SheetModel;
import recoup.table.cell.Cells;
import recoup.table.file.TableFiles;
import recoup.table.file.TableWriter;
import recoup.table.file.WholeFile;
import recoup.table.grid.Grid;

/** A workbook in memory that can be changed, recalculated, read and saved. Not thread-safe. */
public final class Book {
  /** Something wrong with a cell after recalculation. */
  public record Problem(String address, String description) {}

  private final XSSFWorkbook book;
  private boolean changed;

  /** Wraps a workbook, which recalculation then changes. */
  public Book(XSSFWorkbook book) {
    this.book = book;
  }

  /** Loads a file, which is left as it is. */
  public static Book open(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      TableFiles.requireWorkbook(file);
      return new Book(new XSSFWorkbook(in));
    } catch (IOException e) {
      throw TableFiles.cannot("read", file, e);
    } catch (Failure refusal) {
      throw refusal;
    } catch (RuntimeException e) {
      throw Failure.value(
          "%s is not a sound xlsx workbook; open it and save it again as an ordinary Excel"
              + " workbook, not as Strict Open XML.",
          file);
    }
  }

  /** Replaces one cell's content with a value. */
  public void set(String name, Object value) {
    Addresses.Area area = Addresses.find(book, name);
    CellRangeAddress range = area.range();
    if (range.getFirstRow() != range.getLastRow()
        || range.getFirstColumn() != range.getLastColumn()) {
      throw Failure.value(
          "%s is the range %s; set one cell at a time.", name, range.formatAsString());
    }
    XSSFSheet sheet = book.getSheetAt(area.sheet());
    Cell cell =
        CellUtil.getCell(CellUtil.getRow(range.getFirstRow(), sheet), range.getFirstColumn());
    for (XSSFTable table : sheet.getTables()) {
      if (table.getHeaderRowCount() > 0
          && cell.getRowIndex() == table.getStartRowIndex()
          && table.contains(cell)) {
        throw Failure.value(
            "%s is a header of the table %s, by which formulas know its column; rename it in a"
                + " spreadsheet program.",
            name, table.getName());
      }
    }
    if (cell.isPartOfArrayFormulaGroup() && cell.getArrayFormulaRange().getNumberOfCells() > 1) {
      throw Failure.value("%s is part of an array formula; set one of its inputs instead.", name);
    }
    changed = true;
    cell.setBlank();
    TableWriter.store(value, cell);
  }

  /** Calculates every formula, each failing alone, and stores the values in the workbook. */
  public Result recalculate() {
    List<SheetModel> sheets =
        IntStream.range(0, book.getNumberOfSheets())
            .mapToObj(i -> SheetCells.read(book.getSheetAt(i), i))
            .toList();
    List<Formula> formulas = sheets.stream().flatMap(sheet -> sheet.formulas().stream()).toList();
    if (book.isDate1904() && !formulas.isEmpty()) {
      throw Failure.value(
          "The workbook counts dates from 1904, so ages would be four years out; change it to the"
              + " 1900 date system.");
    }
    if (book.getCTWorkbook().isSetCalcPr()
        && !book.getCTWorkbook().getCalcPr().getFullPrecision()
        && !formulas.isEmpty()) {
      throw Failure.value(
          "The workbook rounds each value to the digits that it shows, which is not done here; turn"
              + " off Set precision as displayed, or recalculate it in Excel.");
    }
    Calculator calculator = new Calculator(Definitions.of(book), sheets, !changed);
    // The list of errors comes last, so that it has those of this calculation.
    formulas.stream()
        .sorted(Comparator.comparing(Book::listsErrors))
        .forEach(calculator::calculate);
    formulas.stream()
        .filter(formula -> formula.state == Formula.State.DONE)
        .forEach(formula -> SheetCells.write(formula, book.getSheetAt(formula.sheet.index())));
    if (formulas.stream()
        .anyMatch(formula -> formula.state == Formula.State.STALE || formula.isCut())) {
      // Or Excel would show the saved values as if they were current.
      CTWorkbook xml = book.getCTWorkbook();
      (xml.isSetCalcPr() ? xml.getCalcPr() : xml.addNewCalcPr()).setFullCalcOnLoad(true);
    }
    return new Result(
        sheets, formulas.stream().flatMap(formula -> problems(formula).stream()).toList());
  }

  /** Writes the workbook, whole or not at all. */
  public void save(Path file) {
    String ending = "." + book.getWorkbookType().getExtension();
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(ending)) {
      throw Failure.value("The workbook is of the type %s; end the name %s in that.", ending, file);
    }
    WholeFile.write(file, book::write);
  }

  private static boolean listsErrors(Formula formula) {
    try {
      return formula.text.get().contains("RECOUP_ERRORS(");
    } catch (RuntimeException unreadable) {
      return false; // a shared formula is parsed to get its text; its calculation reports the fault
    }
  }

  private static List<Problem> problems(Formula formula) {
    if (formula.state == Formula.State.STALE) {
      return List.of(
          new Problem(
              formula.address(),
              "not recalculated, and keeps its saved value: " + formula.trouble + "."));
    }
    List<Problem> problems = new ArrayList<>();
    if (formula.isCut()) {
      problems.add(
          new Problem(
              formula.address(),
              Words.format(
                  "cut off: the result is %s by %s cells, more than %s holds; enter it as an array"
                      + " formula over a larger range.",
                  formula.result.rows(),
                  formula.result.columns(),
                  formula.range.formatAsString())));
    }
    // One failure that fills a whole array is listed once.
    Iterable<CellAddress> cells =
        formula.result.isSingle() ? List.of(formula.range.iterator().next()) : formula.range;
    for (CellAddress cell : cells) {
      if (!formula.isSurplus(cell.getRow(), cell.getColumn())
          && formula.valueAt(cell.getRow(), cell.getColumn()) instanceof Failure failure) {
        problems.add(
            new Problem(
                formula.sheet.address(cell.getRow(), cell.getColumn()),
                failure.kind().text() + " " + failure.reason()));
      }
    }
    return problems;
  }

  /** The workbook's values after one recalculation. */
  public final class Result {
    private final List<SheetModel> sheets;
    private final List<Problem> problems;

    private Result(List<SheetModel> sheets, List<Problem> problems) {
      this.sheets = sheets;
      this.problems = problems;
    }

    /** The formulas that failed, were cut off, or could not be calculated. */
    public List<Problem> problems() {
      return problems;
    }

    /** The values at an address or a defined name. Whole columns end with the sheet's contents. */
    public Grid get(String name) {
      Addresses.Area area = Addresses.find(book, name);
      SheetModel sheet = sheets.get(area.sheet());
      CellRangeAddress range = area.range();
      int last = range.getLastRow() == Grid.MAX_ROWS - 1 ? sheet.lastRow() : range.getLastRow();
      return Grid.ofRows(
          IntStream.rangeClosed(range.getFirstRow(), last)
              .mapToObj(
                  row ->
                      IntStream.rangeClosed(range.getFirstColumn(), range.getLastColumn())
                          .mapToObj(column -> value(sheet, row, column))
                          .toList())
              .toList());
    }

    /** The same cells as {@link #get}, as the workbook shows them. */
    public ShownCells display(String name) {
      Addresses.Area area = Addresses.find(book, name);
      CellRangeAddress range = area.range();
      Object left =
          range.getFirstColumn() == 0
              ? Cells.BLANK
              : value(sheets.get(area.sheet()), range.getFirstRow(), range.getFirstColumn() - 1);
      return ShownCells.of(name, left, get(name), book.getSheetAt(area.sheet()), range);
    }

    private static Object value(SheetModel sheet, int row, int column) {
      Formula formula = sheet.formula(row, column);
      return formula != null && formula.state == Formula.State.DONE
          ? formula.valueAt(row, column)
          : Cells.of(sheet.saved(row, column));
    }
  }
}
