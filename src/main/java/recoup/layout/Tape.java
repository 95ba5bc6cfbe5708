package recoup.layout;

import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import recoup.base.Words;
import recoup.table.grid.Grid;

/**
 * The rest of a sheet, for a tape that is pasted with its own headers. One array formula puts each
 * row's results at its left, and a spare column parts the two.
 *
 * <p>It names the pasted cells {@code name}, the results {@code name_results}, and the line that
 * shows while the sample remains {@code name_sample}.
 *
 * @param capacity the rows under the header
 * @param mark starts the first and the last cell of each row of the sample
 */
public record Tape(String name, int capacity, Grid sample, String mark) {
  /** The columns that a tape may have. */
  public static final int COLUMNS = 80;

  /** A formula for the tape as far as its last header, since a host copies every cell it passes. */
  public static String cells(String name) {
    return Words.format("INDEX(%1$s,1,1):INDEX(%1$s,ROWS(%1$s),%1$s_columns)", name);
  }

  /** Writes the sheet. The call gives a row for each of the tape's; its errors show as blanks. */
  public void write(Page page, String call, List<String> labels, List<Format> formats) {
    Canvas canvas = page.canvas;
    int left = labels.size() + 1;
    String remains = marked(1) + "+" + marked(sample.columns()) + ">0";
    page.book.name(name + "_sample", canvas, cell(page.row, 0));
    page.remark(
        remains, "The SYNTHETIC sample is here. Clear all the yellow cells before you paste.");

    int above = page.row++;
    int header = page.row;
    CellRangeAddress area =
        new CellRangeAddress(header, header + capacity, left, left + COLUMNS - 1);
    page.book.name(name, canvas, area);
    Look.shade(canvas.sheet, area, "ROW()>0", Look.INPUT_FILL);
    PasteArea.fill(canvas, header, left, sample);
    writeWidth(page, above, left);

    for (int column = 0; column < labels.size(); column++) {
      canvas.put(above, column, labels.get(column), Look.Role.HEADER, formats.get(column));
      for (int row = header; row <= header + capacity; row++) {
        // The labels above stand for the function's own header.
        canvas.style(
            row, column, Look.Role.BODY, row == header ? Format.UNSEEN : formats.get(column));
      }
    }
    canvas.growTo(above, Canvas.ROW + Canvas.LINE);
    CellRangeAddress results =
        new CellRangeAddress(header, header + capacity, 0, labels.size() - 1);
    canvas.array(
        results,
        Words.format("RECOUP_BLOCK(IFERROR(%s,\"\"),%s,%s)", call, capacity + 1, labels.size()));
    page.book.name(name + "_results", canvas, results);
    canvas.sheet.createFreezePane(0, header + 1);
    page.row = header + sample.rows();
    warn(page, area);
  }

  private void writeWidth(Page page, int row, int left) {
    String headers = "INDEX(" + name + ",1,0)";
    page.canvas.put(row, left, "Paste at the cell below", Look.Role.BODY, Format.TEXT);
    page.canvas.put(row, left + 1, "Columns read:", Look.Role.REMARK, Format.GENERAL);
    page.canvas.put(
        row,
        left + 2,
        Words.format("{=MAX(2,MAX(IF(LEN(%1$s)>0,COLUMN(%1$s),0))-%2$s)}", headers, left),
        Look.Role.REMARK,
        Format.TEXT);
    page.book.name(name + "_columns", page.canvas, cell(row, left + 2));
  }

  private void warn(Page page, CellRangeAddress area) {
    String first = "INDEX(" + name + ",0,1)";
    page.warn(
        Words.format(
            "AND(%1$s+%2$s>0,OR(%1$s<>%2$s,%1$s<>COUNTA(%3$s)-1))",
            marked(1), marked(sample.columns()), first),
        "Your rows are mixed with the sample's. Clear all the yellow cells, and paste again.");
    CellRangeAddress below =
        new CellRangeAddress(
            area.getLastRow() + 1,
            Grid.MAX_ROWS - 1,
            area.getFirstColumn(),
            area.getFirstColumn() + 4);
    page.warn(
        "COUNTA(" + below.formatAsString() + ")>0",
        Words.format(
            "Rows past the first %,d are left out. Split the tape, or use the command line.",
            capacity));
    CellRangeAddress beyond =
        new CellRangeAddress(
            area.getFirstRow(),
            area.getFirstRow(),
            area.getLastColumn() + 1,
            area.getLastColumn() + 1);
    page.warn(
        "COUNTA(" + beyond.formatAsString() + ")>0",
        "Columns past the first " + COLUMNS + " are not read.");
    page.warn(
        "COUNTA(INDEX(" + name + ",1,0))<3", "The first yellow row must hold the tape's headers.");
    // Calc passes no range that holds an error, so the whole call fails.
    page.warn(
        Words.format(
            "IF(LEN(INDEX(%s_results,1,1))>0,FALSE,%s>0)", name, FormulaText.errors(cells(name))),
        "Some pasted cells hold an error: clear them.");
  }

  /** A formula for the sample's cells that remain in a column. */
  private String marked(int column) {
    return Words.format("COUNTIF(INDEX(%s,0,%s),\"%s*\")", name, column, mark);
  }

  private static CellRangeAddress cell(int row, int column) {
    return new CellRangeAddress(row, row, column, column);
  }
}
