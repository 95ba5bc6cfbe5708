package recoup.headless;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.xmlbeans.XmlCursor;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.headless.sheet.Formula;
import recoup.headless.sheet.SheetModel;
import recoup.table.cell.Cells;

/** Copies a workbook's sheet into a model, and results back, touching only the saved values. */
final class SheetCells {
  /** What a cell's text must write as _xHHHH_: control characters, and what looks like that. */
  private static final Pattern ESCAPED =
      Pattern.compile("[\\x00-\\x08\\x0B-\\x1F]|_(?=x\\p{XDigit}{4}_)");

  private SheetCells() {}

  static SheetModel read(XSSFSheet sheet, int index) {
    SheetModel model = new SheetModel(sheet.getSheetName(), index);
    for (Row row : sheet) {
      for (Cell each : row) {
        XSSFCell cell = (XSSFCell) each;
        Object value = savedValue(cell);
        if (value != null) {
          model.put(cell.getRowIndex(), cell.getColumnIndex(), value);
        }
        if (cell.getCTCell().isSetF()
            && model.formula(cell.getRowIndex(), cell.getColumnIndex()) == null) {
          model.add(formula(model, cell));
        }
      }
    }
    HiddenRows.read(sheet, model);
    return model;
  }

  /** Stores a calculated formula's values in its cells. */
  static void write(Formula formula, XSSFSheet sheet) {
    formula.range.forEach(
        address -> {
          XSSFCell cell =
              (XSSFCell)
                  CellUtil.getCell(CellUtil.getRow(address.getRow(), sheet), address.getColumn());
          store(formula.valueAt(address.getRow(), address.getColumn()), cell.getCTCell());
        });
  }

  private static Formula formula(SheetModel model, XSSFCell cell) {
    CTCellFormula stored = cell.getCTCell().getF();
    int row = cell.getRowIndex();
    int column = cell.getColumnIndex();
    CellRangeAddress alone = new CellRangeAddress(row, row, column, column);
    if (STCellFormulaType.ARRAY.equals(stored.getT())) {
      Formula.Form form = cell.getCTCell().getCm() > 0 ? Formula.Form.DYNAMIC : Formula.Form.ARRAY;
      return new Formula(
          model,
          stored.isSetRef() ? CellRangeAddress.valueOf(stored.getRef()) : alone,
          form,
          stored::getStringValue);
    }
    if (STCellFormulaType.DATA_TABLE.equals(stored.getT())) {
      Formula table =
          new Formula(
              model, CellRangeAddress.valueOf(stored.getRef()), Formula.Form.ARRAY, () -> "");
      table.state = Formula.State.STALE;
      table.trouble = "it is a what-if data table";
      return table;
    }
    boolean shared = STCellFormulaType.SHARED.equals(stored.getT());
    return new Formula(
        model, alone, Formula.Form.PLAIN, shared ? cell::getCellFormula : stored::getStringValue);
  }

  private static @Nullable Object savedValue(XSSFCell cell) {
    CTCell xml = cell.getCTCell();
    if (xml.isSetIs()) {
      return new XSSFRichTextString(xml.getIs()).getString();
    }
    String text = xml.getV();
    if (text != null && !text.isEmpty() && isIsoDate(xml)) {
      return serial(text);
    }
    if (text == null || (text.isEmpty() && !STCellType.STR.equals(xml.getT()))) {
      return null;
    }
    return switch (xml.getT().intValue()) {
      case STCellType.INT_S ->
          cell.getSheet()
              .getWorkbook()
              .getSharedStringSource()
              .getItemAt(Integer.parseInt(text))
              .getString();
      case STCellType.INT_B -> text.equals("1") || text.equals("true");
      case STCellType.INT_E -> Failure.inCell(ErrorKind.fromText(text).orElse(ErrorKind.VALUE));
      case STCellType.INT_N -> Cells.of(Double.parseDouble(text));
      default -> new XSSFRichTextString(text).getString();
    };
  }

  /** POI's schema lacks this type of cell, and throws on meeting it. */
  private static boolean isIsoDate(CTCell xml) {
    try (XmlCursor cursor = xml.newCursor()) {
      return "d".equals(cursor.getAttributeText(new QName("t")));
    }
  }

  private static Object serial(String iso) {
    try {
      if (!iso.contains("-")) {
        return LocalTime.parse(iso, DateTimeFormatter.ISO_TIME).toNanoOfDay()
            / (double) TimeUnit.DAYS.toNanos(1);
      }
      return DateUtil.getExcelDate(
          LocalDateTime.parse(
              iso.contains("T") ? iso : iso + "T00:00", DateTimeFormatter.ISO_DATE_TIME));
    } catch (DateTimeParseException e) {
      throw Failure.value(
          "The workbook stores the date %s in an unknown form; open it and save it again.",
          Words.quote(iso));
    }
  }

  private static void store(Object value, CTCell xml) {
    if (xml.isSetIs()) {
      xml.unsetIs();
    }
    if (value instanceof Boolean flag) {
      xml.setT(STCellType.B);
      xml.setV(flag ? "1" : "0");
    } else {
      xml.setT(
          value instanceof Double
              ? STCellType.N
              : value instanceof Failure ? STCellType.E : STCellType.STR);
      xml.setV(
          ESCAPED
              .matcher(Cells.text(value))
              .replaceAll(
                  found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0))));
    }
  }
}
