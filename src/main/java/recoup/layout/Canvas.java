package recoup.layout;

import com.google.common.base.Splitter;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeUtil;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import recoup.base.Words;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.file.TableWriter;

/** A sheet's cells, sizes and print layout. Rows and columns count from 0. */
final class Canvas {
  static final float LINE = 15;
  static final float ROW = 17;

  /** The widest sheet, in characters, that fits a screen and is legible on an upright page. */
  private static final int UPRIGHT_WIDTH = 175;

  private static final double POINTS_A_CHARACTER = 5.25;

  /** The most pages' worth that is still legible on one. */
  private static final double MOST_SQUEEZED = 1.3;

  final XSSFSheet sheet;
  final Banner banner = new Banner();

  /** The array formulas by their addresses. Every call of a Recoup function is in one. */
  final Map<String, String> arrays = new LinkedHashMap<>();

  private final Look look;
  private final int[] widths;
  private int pageTop;
  private @Nullable CellRangeAddress formulas;

  Canvas(XSSFSheet sheet, Look look, String runs) {
    this.sheet = sheet;
    this.look = look;
    this.widths = Splitter.on(' ').splitToStream(runs).flatMapToInt(Canvas::run).toArray();
    for (int column = 0; column < widths.length; column++) {
      sheet.setColumnWidth(column, 256 * widths[column]);
    }
    sheet.setDefaultRowHeightInPoints(ROW);
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setLandscape(width(0, widths.length) > UPRIGHT_WIDTH);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.setMargin(PageMargin.LEFT, 0.4);
    sheet.setMargin(PageMargin.RIGHT, 0.4);
    sheet.setMargin(PageMargin.TOP, 0.4);
    sheet.setMargin(PageMargin.BOTTOM, 0.6);
    sheet.getFooter().setLeft("&F: &A");
    sheet.getFooter().setRight("Page &P of &N");
  }

  int columns() {
    return widths.length;
  }

  /** The width, in characters, of the columns from {@code first} up to {@code end}. */
  int width(int first, int end) {
    return Arrays.stream(widths, first, end).sum();
  }

  XSSFCell style(int row, int column, Look.Role role, Format format) {
    XSSFRow line = (XSSFRow) CellUtil.getRow(row, sheet);
    XSSFCell cell = line.getCell(column) == null ? line.createCell(column) : line.getCell(column);
    cell.setCellStyle(look.style(role, format));
    return cell;
  }

  /** Writes a number, a date, text, or a formula: one that starts with =, or with {= for arrays. */
  void put(int row, int column, Object value, Look.Role role, Format format) {
    XSSFCell cell = style(row, column, role, format);
    if (value instanceof String text && text.startsWith("{=")) {
      array(new CellRangeAddress(row, row, column, column), text.substring(2, text.length() - 1));
    } else if (value instanceof String text && text.startsWith("=")) {
      String formula = text.substring(1);
      addToFormulaArea(new CellRangeAddress(row, row, column, column));
      if (FormulaText.stored(formula).equals(formula)) {
        cell.getCTCell()
            .addNewF()
            .setStringValue(role == Look.Role.WARNING ? formula : banner.whileAnswered(formula));
      } else {
        // Excel stores even a one-cell call of an add-in as an array; a plain one would gain an @.
        array(new CellRangeAddress(row, row, column, column), formula);
      }
    } else {
      TableWriter.store(
          value instanceof LocalDate date ? (Object) Dates.serial(date) : Cells.of(value), cell);
    }
  }

  /** Enters an array formula over cells that are already styled. */
  void array(CellRangeAddress cells, String formula) {
    CTCellFormula stored =
        sheet.getRow(cells.getFirstRow()).getCell(cells.getFirstColumn()).getCTCell().addNewF();
    stored.setT(STCellFormulaType.ARRAY);
    stored.setRef(cells.formatAsString());
    stored.setStringValue(FormulaText.stored(banner.whileAnswered(formula)));
    addToFormulaArea(cells);
    arrays.put(address(cells), formula);
  }

  /**
   * Text that wraps over the columns from {@code first} up to {@code limit}, or a screen's edge.
   */
  void paragraph(int row, int first, int limit, String text, Look.Role role) {
    int end = limit;
    while (end > first + 2 && width(0, end) > UPRIGHT_WIDTH) {
      end--;
    }
    put(row, first, text, role, Format.TEXT);
    sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, first, end - 1));
    makeRoom(row, text.startsWith("=") ? "" : text, width(first, end));
  }

  /** A caution that wraps over these cells. */
  void note(CellRangeAddress cells, String formula) {
    put(cells.getFirstRow(), cells.getFirstColumn(), formula, Look.Role.NOTE, Format.TEXT);
    sheet.addMergedRegionUnsafe(cells);
  }

  /** Prints up to a row and a column, but no further down than these cells hold anything. */
  void printWhileFilled(String cells, int endRow, int endColumn) {
    Name area = sheet.getWorkbook().createName();
    area.setSheetIndex(sheet.getWorkbook().getSheetIndex(sheet));
    area.setNameName(XSSFName.BUILTIN_PRINT_AREA);
    area.setRefersToFormula(
        Words.format(
            "OFFSET(%s,0,0,SUMPRODUCT(MAX((%s<>\"\")*ROW(%s))))",
            address(new CellRangeAddress(0, endRow - 1, 0, endColumn - 1)), cells, cells));
  }

  void printOnOnePage() {
    sheet.getPrintSetup().setFitHeight((short) 1);
  }

  /** Makes a row tall enough for text that wraps in this many characters' width. */
  void makeRoom(int row, String text, int width) {
    int lines = 1;
    double used = 0;
    for (String word : Splitter.on(' ').split(text)) {
      double length = 0.93 * (word.length() + 1); // letters are narrower than digits
      if (used > 0 && used + length > width - 1) {
        lines++;
        used = 0;
      }
      used += length;
    }
    growTo(row, ROW + (lines - 1) * LINE);
  }

  void growTo(int row, float points) {
    XSSFRow line = (XSSFRow) CellUtil.getRow(row, sheet);
    line.setHeightInPoints(Math.max(line.getHeightInPoints(), points));
  }

  /** Starts a printed page at {@code first} if the rows up to {@code end} would be split. */
  void keepTogether(int first, int end) {
    double page = pageHeight();
    boolean worthBreaking = height(first, end) < page || height(pageTop, first) > 0.7 * page;
    if (sheet.getPrintSetup().getFitHeight() == 0
        && height(pageTop, end) > page
        && worthBreaking
        && first > pageTop) {
      sheet.setRowBreak(first - 1);
      pageTop = first;
    }
  }

  /** Shrinks the rows up to {@code end} onto one page, if they run only a little over it. */
  void avoidShortSecondPage(int end) {
    if (height(0, end) <= MOST_SQUEEZED * pageHeight()) {
      IntStream.of(sheet.getRowBreaks()).forEach(sheet::removeRowBreak);
      printOnOnePage();
    }
  }

  private double pageHeight() {
    // A page's printed height over its width, rounded down to suit both A4 and Letter.
    double shape = sheet.getPrintSetup().getLandscape() ? 0.66 : 1.29;
    return shape * POINTS_A_CHARACTER * width(0, widths.length);
  }

  /** The format of the first of some cells. */
  Format format(CellRangeAddress cells) {
    String code =
        sheet
            .getRow(cells.getFirstRow())
            .getCell(cells.getFirstColumn())
            .getCellStyle()
            .getDataFormatString();
    return Arrays.stream(Format.values())
        .filter(f -> f.code.equals(code))
        .findFirst()
        .orElseThrow();
  }

  /** Makes a row's first cell a link to another sheet. */
  void link(int row, String target) {
    Hyperlink link =
        sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
    link.setAddress("'" + target + "'!A1");
    sheet.getRow(row).getCell(0).setHyperlink(link);
  }

  /** The smallest range that holds all the formulas, if there are any. */
  Optional<String> formulaArea() {
    return Optional.ofNullable(formulas).map(CellRangeAddress::formatAsString);
  }

  private void addToFormulaArea(CellRangeAddress cells) {
    formulas = CellRangeUtil.createEnclosingCellRange(cells, formulas);
  }

  /** An address that holds from any sheet. */
  String address(CellRangeAddress cells) {
    return cells.formatAsString(sheet.getSheetName(), true);
  }

  /** The widths of "12*4", or of "12". */
  private static IntStream run(String text) {
    List<Integer> parts = Splitter.on('*').splitToStream(text).map(Integer::valueOf).toList();
    return IntStream.generate(() -> parts.get(0)).limit(parts.size() > 1 ? parts.get(1) : 1);
  }

  private double height(int first, int end) {
    return IntStream.range(first, end)
        .mapToDouble(row -> sheet.getRow(row) == null ? ROW : sheet.getRow(row).getHeightInPoints())
        .sum();
  }
}
