package recoup.layout;

import com.google.common.io.BaseEncoding;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The one look of all the workbooks. */
final class Look {
  static final String NAVY = "1F3A5F";
  static final String GREY = "595959";
  static final String RULE = "D9DEE4";
  static final String INPUT_FILL = "FFF9E5";

  /** What a cell is for. */
  enum Role {
    TITLE(18, true, NAVY, ""),
    HEADING(13, true, NAVY, ""),
    PROSE(11, false, GREY, ""),
    REMARK(10, false, GREY, ""),
    /** Calculated text that runs on over the empty cells beside it. */
    LINE(10, false, "000000", ""),
    WARNING(11, true, "B3261E", ""),
    CAUTION(11, true, "9A5B00", ""),
    /** A caution that wraps. */
    NOTE(11, true, "9A5B00", ""),
    LINK(11, false, "0B5CAD", ""),
    HEADER(11, true, "FFFFFF", NAVY),
    INPUT(11, false, "0000C8", INPUT_FILL),
    /** A column to paste into, which a conditional format shades down to its last row. */
    PASTED(11, false, "0000C8", ""),
    BODY(11, false, "000000", ""),
    WRAPPED(11, false, "000000", ""),
    RESULT(11, true, NAVY, "E8F0F9");

    private final int points;
    private final boolean bold;
    private final String ink;
    private final String fill;

    Role(int points, boolean bold, String ink, String fill) {
      this.points = points;
      this.bold = bold;
      this.ink = ink;
      this.fill = fill;
    }
  }

  private record Key(Role role, Format format) {}

  private final XSSFWorkbook book;
  private final Map<Key, XSSFCellStyle> styles = new HashMap<>();

  Look(XSSFWorkbook book) {
    this.book = book;
  }

  XSSFCellStyle style(Role role, Format format) {
    return styles.computeIfAbsent(new Key(role, format), key -> create(role, format));
  }

  /** Colours the cells for which a formula, written for the first of them, is true. */
  static void shade(XSSFSheet sheet, CellRangeAddress cells, String formula, String fill) {
    var formatting = sheet.getSheetConditionalFormatting();
    ConditionalFormattingRule rule = formatting.createConditionalFormattingRule(formula);
    rule.createPatternFormatting().setFillBackgroundColor(colour(fill));
    formatting.addConditionalFormatting(new CellRangeAddress[] {cells}, rule);
  }

  static byte[] rgb(String hex) {
    return BaseEncoding.base16().decode(hex);
  }

  private static XSSFColor colour(String hex) {
    return new XSSFColor(rgb("FF" + hex));
  }

  private XSSFCellStyle create(Role role, Format format) {
    XSSFFont font = book.createFont();
    font.setFontHeight(role.points);
    font.setBold(role.bold);
    font.setColor(colour(role.ink));
    if (role == Role.LINK) {
      font.setUnderline(Font.U_SINGLE);
    }
    XSSFCellStyle style = book.createCellStyle();
    style.setFont(font);
    style.setDataFormat(book.createDataFormat().getFormat(format.code));
    style.setAlignment(
        format == Format.TEXT ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
    style.setIndention((short) (format == Format.TEXT ? 1 : 0));
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    style.setWrapText(
        Set.of(Role.PROSE, Role.NOTE, Role.WARNING, Role.HEADER, Role.WRAPPED).contains(role));
    if (!role.fill.isEmpty()) {
      style.setFillForegroundColor(colour(role.fill));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (Set.of(Role.INPUT, Role.BODY, Role.WRAPPED, Role.RESULT, Role.LINK).contains(role)) {
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(colour(RULE));
    }
    return style;
  }
}
