package recoup.table.file;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;

/**
 * Reads a worksheet's XML as typed cells. POI's own streaming handler gives only formatted text,
 * which loses digits, and it cannot stop early.
 */
final class SheetXml {
  private static final int ROWS_PER_UPDATE = 4096;

  /** Smaller numbers under a date's format are times, durations or slips. */
  private static final int FIRST_DATE = 366;

  private static final int LAST_DATE = 2_900_000;

  private final XlsxSheet sheet;
  private final Progress progress;
  private final @Nullable SharedStrings strings;
  private final @Nullable StylesTable styles;
  private final Map<String, Boolean> dateStyles = new HashMap<>();

  SheetXml(XSSFReader book, XlsxSheet sheet) throws IOException, OpenXML4JException {
    this.sheet = sheet;
    this.progress = sheet.progress();
    this.strings = book.getSharedStringsTable();
    this.styles = sheet.from1904() || sheet.datesAsText() ? book.getStylesTable() : null;
  }

  void scan(InputStream in, CellSource.Visitor visitor) throws XMLStreamException {
    XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
    long number = 0;
    long lastRow = 0;
    while (xml.hasNext()) {
      xml.next();
      if (starts(xml, "dimension")) {
        String digits = attribute(xml, "ref").replaceAll(".*\\D", "");
        lastRow = digits.isEmpty() ? 0 : Long.parseLong(digits);
        progress.update(0, lastRow);
      } else if (starts(xml, "row")) {
        number = attribute(xml, "r").isEmpty() ? number + 1 : Long.parseLong(attribute(xml, "r"));
        Object[] cells = row(xml, number);
        if (!Cells.allBlank(cells) && !visitor.visit(number, cells)) {
          return;
        }
        if (number % ROWS_PER_UPDATE == 0) {
          progress.update(number, Math.max(number, lastRow));
        }
      }
    }
  }

  private Object[] row(XMLStreamReader xml, long number) throws XMLStreamException {
    List<Object> cells = new ArrayList<>();
    while (within(xml, "row")) {
      if (starts(xml, "c")) {
        String address = attribute(xml, "r");
        int column =
            address.isEmpty()
                ? cells.size()
                : CellReference.convertColStringToIndex(
                    CharMatcher.inRange('0', '9').trimTrailingFrom(address));
        if (column < 0 || column >= Grid.MAX_COLUMNS) {
          throw TableFiles.tooWide(sheet.file(), number);
        }
        while (cells.size() < column) {
          cells.add(Cells.BLANK);
        }
        cells.add(cell(xml, address));
      }
    }
    return cells.toArray();
  }

  private Object cell(XMLStreamReader xml, String address) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    StringBuilder content = new StringBuilder();
    boolean formula = false;
    boolean phonetic = false;
    while (within(xml, "c")) {
      formula |= starts(xml, "f");
      phonetic |= starts(xml, "rPh");
      if (!phonetic && (starts(xml, "v") || starts(xml, "t"))) {
        content.append(xml.getElementText());
      }
    }
    String text = content.toString();
    if (text.isEmpty()) {
      if (formula && !type.equals("str")) {
        throw Failure.value(
            "Cell %s has a formula but no saved value; calculate the workbook and save it.",
            address);
      }
      return Cells.BLANK;
    }
    return switch (type) {
      case "s" -> Objects.requireNonNull(strings).getItemAt(Integer.parseInt(text)).getString();
      case "str", "inlineStr", "d" ->
          text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
      case "b" -> text.equals("1") || text.equals("true");
      case "e" -> Failure.inCell(ErrorKind.fromText(text).orElse(ErrorKind.VALUE));
      default -> number(Double.parseDouble(text), style);
    };
  }

  private Object number(double x, String style) {
    if (!(x >= FIRST_DATE && x <= LAST_DATE)
        || !dateStyles.computeIfAbsent(style, this::isDateStyle)) {
      return Cells.of(x);
    }
    LocalDateTime time = DateUtil.getLocalDateTime(x, sheet.from1904(), sheet.datesAsText());
    if (!sheet.datesAsText()) {
      return Dates.serial(time.toLocalDate()) + x % 1;
    }
    return x % 1 == 0 ? time.toLocalDate().toString() : time.toString().replace('T', ' ');
  }

  private boolean isDateStyle(String style) {
    CellStyle format =
        styles == null || style.isEmpty() ? null : styles.getStyleAt(Integer.parseInt(style));
    return format != null
        && DateUtil.isADateFormat(format.getDataFormat(), format.getDataFormatString());
  }

  static boolean countsFrom1904(XSSFReader book)
      throws IOException, OpenXML4JException, XMLStreamException {
    try (InputStream in = book.getWorkbookData()) {
      XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
      while (within(xml, "workbook")) {
        if (starts(xml, "workbookPr")) {
          return Set.of("1", "true").contains(attribute(xml, "date1904"));
        }
      }
      return false;
    }
  }

  /** Moves on, and says whether the element is still open. */
  private static boolean within(XMLStreamReader xml, String element) throws XMLStreamException {
    return xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals(element);
  }

  private static boolean starts(XMLStreamReader xml, String element) {
    return xml.isStartElement() && xml.getLocalName().equals(element);
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
