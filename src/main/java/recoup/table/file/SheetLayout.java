package recoup.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.ss.util.CellRangeAddress;
import recoup.table.cell.Cells;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;

/**
 * What makes a sheet look other than its cells say.
 *
 * @param merged the merged areas of two rows or more, from the top down
 * @param hiddenRows how many rows with values are hidden, by a filter or by hand
 */
record SheetLayout(List<CellRangeAddress> merged, long hiddenRows) {
  static final SheetLayout PLAIN = new SheetLayout(List.of(), 0);

  private static final int BLOCK = 1 << 16;
  private static final int OVERLAP = 16;

  /** A merged area's value, and the last row that it holds for. */
  private record Held(int column, long lastRow, Object value, boolean besideFigures) {}

  /** The merged areas come after the rows, so this takes a pass of its own. */
  static SheetLayout of(XlsxParts book, String sheet)
      throws IOException, InvalidFormatException, XMLStreamException {
    try (InputStream in = book.sheet(sheet)) {
      if (!couldHaveAny(in)) {
        return PLAIN;
      }
    }
    List<CellRangeAddress> merged = new ArrayList<>();
    long hiddenRows = 0;
    boolean uncounted = false;
    try (InputStream in = book.sheet(sheet)) {
      for (Elements xml = new Elements(in); xml.next(); ) {
        if (xml.starts("row")) {
          uncounted = xml.isSet("hidden");
        } else if (uncounted && (xml.starts("v") || xml.starts("is"))) {
          hiddenRows++;
          uncounted = false;
        } else if (xml.starts("mergeCell")
            && xml.attribute("ref").matches("[A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7}")) {
          merged.add(CellRangeAddress.valueOf(xml.attribute("ref")));
        }
      }
    }
    return new SheetLayout(
        merged.stream()
            .filter(
                area ->
                    area.getLastRow() > area.getFirstRow()
                        && area.getFirstColumn() < Grid.MAX_COLUMNS)
            .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
            .toList(),
        hiddenRows);
  }

  /**
   * A visitor for one pass, which gives each row the values of the merged cells that reach down to
   * it. Rows of words alone are left as they are, since they are a header on two lines.
   */
  CellSource.Visitor filling(CellSource.Visitor visitor) {
    if (merged.isEmpty()) {
      return visitor;
    }
    List<Held> open = new ArrayList<>();
    int[] next = {0};
    return (number, own) -> {
      boolean figures = Arrays.stream(own).anyMatch(Cells::isFigure);
      open.removeIf(held -> held.lastRow < number);
      for (; next[0] < merged.size() && merged.get(next[0]).getFirstRow() < number; next[0]++) {
        CellRangeAddress area = merged.get(next[0]);
        int column = area.getFirstColumn();
        if (area.getFirstRow() + 1L == number && column < own.length) {
          open.add(new Held(column, area.getLastRow() + 1L, own[column], figures));
        }
      }
      List<Object> cells = new ArrayList<>(Arrays.asList(own));
      for (Held held : open) {
        while (cells.size() <= held.column) {
          cells.add(Cells.BLANK);
        }
        if ((figures || held.besideFigures) && Cells.isBlank(cells.get(held.column))) {
          cells.set(held.column, held.value);
        }
      }
      return visitor.visit(number, cells.toArray());
    };
  }

  /** Most sheets have neither, and a search of the bytes costs far less than parsing them. */
  private static boolean couldHaveAny(InputStream in) throws IOException {
    String text = "";
    for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
      text =
          text.substring(Math.max(0, text.length() - OVERLAP))
              + new String(block, StandardCharsets.ISO_8859_1);
      if (Stream.of("mergeCell", "hidden=\"1", "hidden=\"t", "hidden='", "\0")
          .anyMatch(text::contains)) {
        return true;
      }
    }
    return false;
  }
}
