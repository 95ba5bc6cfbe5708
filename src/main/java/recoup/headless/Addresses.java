package recoup.headless;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.table.grid.Grid;

/** Finds the cells that a user names. */
final class Addresses {
  /** Cells of one sheet. */
  record Area(int sheet, CellRangeAddress range) {}

  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:(.+)!)?(\\$?[A-Za-z]{1,3}\\$?[1-9]\\d{0,6}(?::\\$?[A-Za-z]{1,3}\\$?[1-9]\\d{0,6})?)");

  private static final Pattern COLUMNS =
      Pattern.compile("(^|!)(\\$?[A-Za-z]{1,3}):(\\$?[A-Za-z]{1,3})$");

  private Addresses() {}

  /** A defined name, or an address such as {@code Sheet!B2:C5}; with no sheet, on the first. */
  static Area find(XSSFWorkbook book, String text) {
    List<? extends Name> names = book.getNames(text);
    if (names.size() > 1) {
      throw Failure.value(
          "The name %s is defined on several sheets; give an address instead.", text);
    }
    String written = names.isEmpty() ? text : names.get(0).getRefersToFormula();
    Matcher address =
        ADDRESS.matcher(COLUMNS.matcher(written).replaceFirst("$1$2\\$1:$3\\$" + Grid.MAX_ROWS));
    if (!address.matches()) {
      List<String> known = book.getAllNames().stream().map(Name::getNameName).toList();
      throw names.isEmpty()
          ? Failure.notFound(
              "%s is neither an address nor a name in the workbook%s",
              Words.quote(text),
              known.isEmpty() ? "; give one such as Sheet1!B2." : "; " + Names.suggest(text, known))
          : Failure.value(
              "The name %s stands for %s, which is no plain range; give an address.",
              text, written);
    }
    try {
      AreaReference area = new AreaReference(address.group(2), SpreadsheetVersion.EXCEL2007);
      CellReference first = area.getFirstCell();
      CellReference last = area.getLastCell();
      CellRangeAddress range =
          new CellRangeAddress(first.getRow(), last.getRow(), first.getCol(), last.getCol());
      range.validate(SpreadsheetVersion.EXCEL2007);
      return new Area(address.group(1) == null ? 0 : sheet(book, address.group(1)), range);
    } catch (IllegalArgumentException e) {
      throw Failure.value("%s is outside the sheet; give an address such as Sheet1!B2.", text);
    }
  }

  private static int sheet(XSSFWorkbook book, String written) {
    String name =
        written.matches("'.*'")
            ? written.substring(1, written.length() - 1).replace("''", "'")
            : written;
    if (book.getSheetIndex(name) < 0) {
      List<String> known =
          IntStream.range(0, book.getNumberOfSheets()).mapToObj(book::getSheetName).toList();
      throw Failure.notFound(
          "The workbook has no sheet %s; %s", Words.quote(name), Names.suggest(name, known));
    }
    return book.getSheetIndex(name);
  }
}
