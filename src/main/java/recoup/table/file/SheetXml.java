package recoup.table.file;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.Dates;
import recoup.table.cell.Formatted;
import recoup.table.file.XlsxParts.NumberFormat;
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
  private final List<String> texts;
  private final Map<String, NumberFormat> formats;
  private final Map<Integer, Formatted> formatted = new HashMap<>(); // of the latest row

  SheetXml(XlsxParts book, XlsxSheet sheet)
      throws IOException, InvalidFormatException, XMLStreamException {
    this.sheet = sheet;
    this.progress = sheet.progress();
    this.texts = book.sharedTexts();
    this.formats = sheet.from1904() || sheet.datesAsText() ? book.formats() : Map.of();
  }

  void scan(InputStream in, CellSource.Visitor visitor) throws XMLStreamException {
    long number = 0;
    long lastRow = 0;
    for (Elements xml = new Elements(in); xml.next(); ) {
      if (xml.starts("dimension")) {
        String digits = xml.attribute("ref").replaceAll(".*\\D", "");
        lastRow = digits.isEmpty() ? 0 : Long.parseLong(digits);
        progress.update(0, lastRow);
      } else if (xml.starts("row")) {
        number = xml.attribute("r").isEmpty() ? number + 1 : Long.parseLong(xml.attribute("r"));
        formatted.clear();
        Object[] cells = row(xml, number);
        sheet.formats().ifPresent(listener -> listener.accept(Map.copyOf(formatted)));
        if (!Cells.allBlank(cells) && !visitor.visit(number, cells)) {
          return;
        }
        if (number % ROWS_PER_UPDATE == 0) {
          progress.update(number, Math.max(number, lastRow));
        }
      }
    }
  }

  private Object[] row(Elements xml, long number) throws XMLStreamException {
    List<Object> cells = new ArrayList<>();
    while (xml.within("row")) {
      if (xml.starts("c")) {
        String address = xml.attribute("r");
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
        cells.add(cell(xml, address, column));
      }
    }
    return cells.toArray();
  }

  /** Some programs write a value of 0 beside a cell's inline text. */
  private Object cell(Elements xml, String address, int column) throws XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = "";
    String inline = null;
    boolean formula = false;
    while (xml.within("c")) {
      formula |= xml.starts("f");
      if (xml.starts("v")) {
        value = xml.text();
      } else if (xml.starts("is")) {
        inline = xml.richText("is");
      }
    }
    if (inline != null && (type.equals("inlineStr") || value.isEmpty())) {
      return inline;
    }
    if (value.isEmpty()) {
      if (formula && !type.equals("str")) {
        throw Failure.value(
            "Cell %s has a formula but no saved value; calculate the workbook and save it.",
            address);
      }
      return Cells.BLANK;
    }
    return switch (type) {
      case "s" -> sharedText(Integer.parseInt(value.strip()));
      case "str", "inlineStr" -> Elements.unescaped(value);
      case "d" -> isoDate(value);
      case "b" -> Elements.isTrue(value);
      case "e" -> Failure.inCell(ErrorKind.fromText(value).orElse(ErrorKind.VALUE));
      default -> number(Double.parseDouble(value), style, column);
    };
  }

  private String sharedText(int index) throws XMLStreamException {
    if (index < 0 || index >= texts.size()) {
      throw new XMLStreamException("a cell's text is missing");
    }
    return texts.get(index);
  }

  /** A Strict file stores its dates as text. */
  private Object isoDate(String text) {
    return sheet.datesAsText() ? text : Dates.stored(text).<Object>map(Dates::serial).orElse(text);
  }

  private Object number(double x, String style, int column) {
    NumberFormat format = formats.getOrDefault(style, NumberFormat.GENERAL);
    Object cell = plain(x, format);
    if (sheet.formats().isPresent() && !format.equals(NumberFormat.GENERAL) && Double.isFinite(x)) {
      boolean shifted = sheet.from1904() && cell instanceof String; // a copy counts days from 1900
      double value = shifted ? DateUtil.getExcelDate(DateUtil.getLocalDateTime(x, true)) : x;
      formatted.put(column, new Formatted(value, format.code(), cell));
    }
    return cell;
  }

  private Object plain(double x, NumberFormat format) {
    if (!(x >= FIRST_DATE && x <= LAST_DATE) || !format.isDate()) {
      return Cells.of(x);
    }
    LocalDateTime time = DateUtil.getLocalDateTime(x, sheet.from1904(), sheet.datesAsText());
    if (!sheet.datesAsText()) {
      return Dates.serial(time.toLocalDate()) + x % 1;
    }
    return x % 1 == 0 ? time.toLocalDate().toString() : time.toString().replace('T', ' ');
  }
}
