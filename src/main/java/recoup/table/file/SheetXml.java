package recoup.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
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
import recoup.table.CellSource;
import recoup.table.Cells;

/**
 * Reads a worksheet's XML as typed cells. POI's own streaming handler gives only formatted text,
 * which loses digits, and it cannot stop early.
 */
final class SheetXml {
  private static final int DAYS_FROM_1900_TO_1904 = 1462;
  private static final int ROWS_PER_UPDATE = 4096;

  private final @Nullable SharedStrings strings;
  private final @Nullable StylesTable stylesOf1904;
  private final Progress progress;

  SheetXml(XSSFReader book, Progress progress)
      throws IOException, OpenXML4JException, XMLStreamException {
    this.strings = book.getSharedStringsTable();
    this.stylesOf1904 = countsFrom1904(book) ? book.getStylesTable() : null;
    this.progress = progress;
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
        Object[] cells = row(xml);
        if (!Cells.allBlank(cells) && !visitor.visit(number, cells)) {
          return;
        }
        if (number % ROWS_PER_UPDATE == 0) {
          progress.update(number, Math.max(number, lastRow));
        }
      }
    }
  }

  private Object[] row(XMLStreamReader xml) throws XMLStreamException {
    List<Object> cells = new ArrayList<>();
    while (within(xml, "row")) {
      if (starts(xml, "c")) {
        String address = attribute(xml, "r");
        int column = address.isEmpty() ? cells.size() : new CellReference(address).getCol();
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
      default ->
          Cells.of(Double.parseDouble(text) + (isDateOf1904(style) ? DAYS_FROM_1900_TO_1904 : 0));
    };
  }

  private boolean isDateOf1904(String style) {
    CellStyle format =
        stylesOf1904 == null || style.isEmpty()
            ? null
            : stylesOf1904.getStyleAt(Integer.parseInt(style));
    return format != null
        && DateUtil.isADateFormat(format.getDataFormat(), format.getDataFormatString());
  }

  private static boolean countsFrom1904(XSSFReader book)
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
