package recoup.layout;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.util.CellRangeAddress;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.file.TableWriter;

/** A sheet of a {@link PrintedBook}, written from the top down. */
public final class PrintedPage {
  private static final int CHART_ROWS = 15;

  /** The points under a table. */
  private static final float GAP = 6;

  /** A number or text, and how it is shown. A number that is not finite leaves its cell blank. */
  public record Entry(Object value, Format format) {
    public static Entry text(String text) {
      return new Entry(text, Format.TEXT);
    }

    /** Its number format, as a spreadsheet writes it. */
    public String formatCode() {
      return format.code;
    }
  }

  /** The colour of a finding's label. */
  public enum Tone {
    GOOD("D5EDD9"),
    DOUBTFUL("FDE3C8"),
    BAD("F6C1BD");

    private final String fill;

    Tone(String fill) {
      this.fill = fill;
    }
  }

  private final Canvas canvas;
  private final Consumer<Drawing> drawings;
  private int row;

  /** The first row of the part being written, which is printed on one page if it can be. */
  private int partTop;

  PrintedPage(Canvas canvas, Consumer<Drawing> drawings, String title, String purpose) {
    this.canvas = canvas;
    this.drawings = drawings;
    put(0, Entry.text(title), Look.Role.TITLE);
    canvas.growTo(row++, 30);
    text(purpose);
  }

  /** Starts a part. */
  public void heading(String text) {
    endPart();
    put(0, Entry.text(text), Look.Role.HEADING);
    canvas.growTo(row++, 30);
  }

  /** A paragraph. */
  public void text(String text) {
    runOn(0, text, Look.Role.PROSE);
  }

  /** A paragraph in red. */
  public void warning(String text) {
    runOn(0, text, Look.Role.WARNING);
  }

  /** A label and its words. */
  public void statement(String label, String text) {
    put(0, Entry.text(label), Look.Role.WRAPPED);
    runOn(1, text, Look.Role.WRAPPED);
  }

  /** The same, with its label coloured. */
  public void finding(Tone tone, String label, String text) {
    Look.shade(canvas.sheet, new CellRangeAddress(row, row, 0, 0), "ROW()>0", tone.fill);
    statement(label, text);
  }

  /** A label, a figure and a remark. */
  public void item(String label, Entry figure, String remark) {
    put(0, Entry.text(label), Look.Role.WRAPPED);
    put(1, figure, Look.Role.WRAPPED);
    runOn(2, remark, Look.Role.WRAPPED);
  }

  /** A table of seven columns at most, whose first so many rows stand out. */
  public void table(List<String> headers, List<List<Entry>> rows, int leading) {
    for (int column = 0; column < headers.size(); column++) {
      boolean text =
          column == 0 || (!rows.isEmpty() && rows.get(0).get(column).format() == Format.TEXT);
      put(
          column,
          new Entry(headers.get(column), text ? Format.TEXT : Format.GENERAL),
          Look.Role.HEADER);
    }
    row++;
    for (int i = 0; i < rows.size(); i++) {
      for (int column = 0; column < rows.get(i).size(); column++) {
        put(column, rows.get(i).get(column), i < leading ? Look.Role.RESULT : Look.Role.WRAPPED);
      }
      row++;
    }
    canvas.sheet.createRow(row++).setHeightInPoints(GAP);
  }

  /** Charts in rows of two. */
  public void charts(List<Chart> charts) {
    double half = canvas.width(0, canvas.columns()) / 2.0;
    for (List<Chart> pair : Lists.partition(charts, 2)) {
      if (row > partTop + 2) {
        endPart();
      }
      for (int i = 0; i < pair.size(); i++) {
        drawings.accept(
            new Drawing(canvas, pair.get(i), row, row + CHART_ROWS, i * half, (i + 1) * half - 1));
      }
      row += CHART_ROWS;
      canvas.growTo(row - 1, Canvas.ROW);
    }
  }

  void finish() {
    endPart();
    canvas.avoidShortSecondPage(row);
  }

  private void endPart() {
    canvas.keepTogether(partTop, row);
    partTop = row;
  }

  private void runOn(int first, String text, Look.Role role) {
    for (int column = first; column < canvas.columns(); column++) {
      canvas.style(row, column, role, Format.TEXT);
    }
    canvas.style(row, first, role, Format.TEXT).setCellValue(text);
    canvas.sheet.addMergedRegionUnsafe(new CellRangeAddress(row, row, first, canvas.columns() - 1));
    canvas.makeRoom(row++, text, canvas.width(first, canvas.columns()));
  }

  private void put(int column, Entry entry, Look.Role role) {
    Object value = Cells.of(entry.value());
    TableWriter.store(
        value instanceof Failure ? Cells.BLANK : value,
        canvas.style(row, column, role, entry.format()));
    if (value instanceof String text && (role == Look.Role.WRAPPED || role == Look.Role.HEADER)) {
      canvas.makeRoom(row, text, canvas.width(column, column + 1));
    }
  }
}
