package recoup.layout;

import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import recoup.base.Words;
import recoup.table.grid.Grid;

/** A sheet, written from the top down: a title, what it is for, its warnings, then its parts. */
public final class Page {

  private static final int BANNER = 2;
  private static final int CHART_ROWS = 18;

  final Canvas canvas;
  final String summary;
  final Template book;

  int row = BANNER + 1;
  private int left;
  private int right;

  /** The first row of the part being written, which is printed on one page if it can be. */
  private int partTop = row;

  Page(Template book, Canvas canvas, String title, String purpose) {
    this.book = book;
    this.canvas = canvas;
    this.summary = title + ". " + purpose;
    this.right = canvas.columns();
    canvas.put(0, 0, title, Look.Role.TITLE, Format.TEXT);
    canvas.growTo(0, 30);
    canvas.paragraph(1, 0, right, purpose, Look.Role.PROSE);
    canvas.sheet.createFreezePane(0, BANNER + 1);
  }

  /** Starts a part. */
  public void heading(String text) {
    if (row > partTop) {
      endPart();
    }
    canvas.put(row, left, text, Look.Role.HEADING, Format.TEXT);
    canvas.growTo(row++, 21);
  }

  /** A paragraph. */
  public void text(String text) {
    canvas.paragraph(row++, left, right, text, Look.Role.PROSE);
  }

  /** A named cell for the user to change, with its label and its unit or a remark. */
  public void input(
      String name, String label, Object value, Format format, Rule rule, String remark) {
    rule.enforce(canvas.sheet, line(name, label, value, Look.Role.INPUT, format, remark));
    if (!rule.isAny()) {
      warn(rule.brokenBy(name), label + " must be " + rule.words + ".");
    }
  }

  /** A named formula. */
  public void output(String name, String label, String formula, Format format, String remark) {
    line(name, label, "=" + formula, Look.Role.BODY, format, remark);
  }

  /** Today's date, named {@link Template#CLOCK}. The file is saved as if it were that day. */
  public void clock(LocalDate savedOn) {
    line(Template.CLOCK, "Today", savedOn, Look.Role.BODY, Format.MONTH, "");
  }

  /** A named formula that the reader came for. */
  public void result(String name, String label, String formula, Format format, String remark) {
    line(name, label, "=" + formula, Look.Role.RESULT, format, remark);
  }

  /** Names the last few labels and their values together. */
  public void nameLast(int lines, String name) {
    book.name(name, canvas, new CellRangeAddress(row - lines, row - 1, left, left + 1));
  }

  /** Names the last few values together. */
  public void nameLastValues(int lines, String name) {
    book.name(name, canvas, new CellRangeAddress(row - lines, row - 1, left + 1, left + 1));
  }

  /** Names some adjoining columns of a table, with their headers. */
  public void nameColumns(String name, String first, String last) {
    CellRangeAddress cells = book.find(first).cells().copy();
    cells.setFirstRow(cells.getFirstRow() - 1);
    cells.setLastColumn(book.find(last).cells().getLastColumn());
    book.name(name, canvas, cells);
  }

  /** A row under a table, with a function of some of its columns, each named {@code …_total}. */
  public void totals(String table, String label, String function, String... keys) {
    CellRangeAddress whole = book.find(table).cells();
    for (int at = left; at <= whole.getLastColumn(); at++) {
      canvas.style(row, at, Look.Role.RESULT, Format.GENERAL);
    }
    canvas.put(row, left, label, Look.Role.RESULT, Format.TEXT);
    for (String key : keys) {
      String name = table + "_" + key;
      CellRangeAddress column = book.find(name).cells();
      int at = column.getFirstColumn();
      canvas.put(
          row, at, "=" + function + "(" + name + ")", Look.Role.RESULT, canvas.format(column));
      book.name(name + "_total", canvas, new CellRangeAddress(row, row, at, at));
    }
    row++;
  }

  /** The rows of a function's table as lines of text across the page. It says if there are more. */
  public void lines(String name, int count, String table, int columns) {
    String block = Words.format("RECOUP_BLOCK(%s,%s,%s)", table, count + 1, columns);
    String line = "_xlfn.TEXTJOIN(\": \",TRUE,INDEX(%s,%s,0))";
    lines(name, IntStream.range(2, count + 2).mapToObj(n -> line.formatted(block, n)).toList());
  }

  /** Lines of text that formulas give. */
  public void lines(String name, List<String> formulas) {
    formulas.forEach(each -> canvas.put(row++, left, "=" + each, Look.Role.LINE, Format.TEXT));
    book.name(name, canvas, new CellRangeAddress(row - formulas.size(), row - 1, left, left));
  }

  /** Warns if anything is typed in the spare row under a table. */
  public void warnOfRowsBelow(String table, String message) {
    CellRangeAddress below = book.find(table).cells().copy();
    below.setFirstRow(row);
    below.setLastRow(row);
    warn("COUNTA(" + below.formatAsString() + ")>0", message);
  }

  /** Ends the print area at the last row in which the named cells hold anything. */
  public void printWhileFilled(String name) {
    canvas.printWhileFilled(book.find(name).address(), row, right);
  }

  /** The same, and no further to the right than the column named {@code last}. */
  public void printWhileFilled(String name, String last) {
    canvas.printWhileFilled(
        book.find(name).address(), row, book.find(last).cells().getLastColumn() + 1);
  }

  /** Shrinks the sheet to one printed page. */
  public void printOnOnePage() {
    canvas.printOnOnePage();
  }

  /** A table as long as its longest list of values. */
  public void table(String name, PageColumn... columns) {
    table(
        name, Arrays.stream(columns).mapToInt(c -> c.values().size()).max().orElseThrow(), columns);
  }

  /** A table of so many rows. Its name covers the header too. */
  public void table(String name, int rows, PageColumn... columns) {
    PageTable table = place(name, rows, columns);
    table.write(false);
    for (PageColumn column : columns) {
      if (!column.rule().isAny()) {
        List<String> broken = new ArrayList<>();
        table.body(column).forEach(cell -> broken.add(column.rule().brokenBy(cell.toString())));
        warn(
            "OR(" + String.join(",", broken) + ")",
            "Each value under "
                + column.headers().get(0)
                + " must be "
                + column.rule().words
                + ".");
      }
    }
  }

  /** A function's table of unknown length, with its own header; it says if rows do not fit. */
  public void block(String name, int rows, String formula, Format... formats) {
    String padded = Words.format("RECOUP_BLOCK(%s,%s,%s)", formula, rows + 1, formats.length);
    PageColumn[] columns = new PageColumn[formats.length];
    Arrays.setAll(
        columns,
        i ->
            i == 0
                ? PageColumn.headed("1", formats[0], padded)
                : PageColumn.spill(Integer.toString(i + 1), "", formats[i]));
    table(name, rows, columns);
  }

  /**
   * The table that fills the sheet, for the user's rows. Its typed columns get the name {@code
   * name_data}, with their headers. The sheet warns of rows past its end and of changed headers.
   */
  public void paste(String name, int capacity, PageColumn... columns) {
    int header = row;
    PageTable table = place(name, capacity, columns);
    table.write(true);
    book.name(name + "_data", canvas, table.typed(header, header + capacity));
    warn(
        "COUNTA(" + table.typed(row, Grid.MAX_ROWS - 1).formatAsString() + ")>0",
        Words.format(
            "Rows past the first %,d are left out. Split the data, or use the command line's fit"
                + " and score.",
            capacity));
    warn(table.headersChanged(), "A header has changed. Undo, and paste under the headers.");
    warn(
        "COUNTA(" + table.typed(header + 1, row - 1).formatAsString() + ")=0",
        "There are no rows.");
    freezeAt(header);
    printWhileFilled(name + "_data");
  }

  /**
   * The same, filled with a synthetic sample. The line {@code name_sample} says so for as long as
   * any of it remains, and the sheet warns if the user's rows are mixed with it.
   */
  public void pasteOverSample(String name, int capacity, PageColumn... columns) {
    Sample sample = new Sample(List.of(columns), row + 2);
    book.name(name + "_sample", canvas, new CellRangeAddress(row, row, left, left));
    remark(
        sample.remains(),
        "The SYNTHETIC sample is here. Clear all the yellow cells before you paste.");
    warn(
        "AND(" + name + "_sample<>\"\"," + sample.joinedByOthers() + ")",
        "Your rows are mixed with the sample's. Clear all the yellow cells, and paste again.");
    paste(name, capacity, columns);
  }

  /** A line of caution, shown while a formula is true. It fails no check. */
  public void remark(String condition, String message) {
    caution("IF(IFERROR(" + condition + ",FALSE),\"" + message + "\",\"\")");
  }

  /** Names those sheets that still hold made-up data. Each is given with its {@code …_sample}. */
  public void cautionWhileSynthetic(Map<String, String> samples) {
    caution(
        Banner.listing(
            "SYNTHETIC sample data are behind these figures. Put your own on: ", samples));
  }

  /** Makes room for headers that are formulas, whose length is not known. */
  public void makeNextRowTall(int lines) {
    canvas.growTo(row, Canvas.ROW + (lines - 1) * Canvas.LINE);
  }

  /** Keeps the next table's header in view, and repeats it on each printed page. */
  public void freezeNextRow() {
    freezeAt(row);
  }

  /** Charts side by side. */
  public void charts(Chart... charts) {
    if (row > partTop + 2) {
      endPart();
    }
    double each = (double) canvas.width(left, right) / charts.length;
    for (int i = 0; i < charts.length; i++) {
      double from = canvas.width(0, left) + i * each;
      book.draw(new Drawing(canvas, charts[i], row, row + CHART_ROWS, from, from + each - 1));
    }
    row += CHART_ROWS;
    canvas.growTo(row - 1, Canvas.ROW);
  }

  /** Two parts side by side, the second from this column on. */
  public void split(int column, Runnable first, Runnable second) {
    if (row > partTop) {
      endPart();
    }
    int top = row;
    int outerLeft = left;
    right = column;
    first.run();
    int bottom = row;
    row = top;
    partTop = top;
    left = column;
    right = canvas.columns();
    second.run();
    left = outerLeft;
    row = Math.max(row, bottom);
    partTop = top;
  }

  /** Shows a message at the top, and fails a check, when a formula is true or is an error. */
  public void warn(String condition, String message) {
    canvas.banner.warn(condition, message);
  }

  /**
   * Names a line for a model that cannot answer. While the condition is true it holds the message,
   * followed by the reason why the formula fails.
   */
  public void unanswered(String name, String condition, String message, String formula) {
    book.reasons.line(name, condition, message, formula);
  }

  /** Names one line that stands for several, so that each of many formulas tests only one cell. */
  public void firstUnanswered(String name, List<String> lines) {
    book.reasons.firstOf(name, lines);
  }

  /** While one of these lines shows, it is at the top, and all formulas from here on are blank. */
  public void blankWhile(String... lines) {
    canvas.banner.showFirstOf(List.of(lines));
  }

  /** Passes on the warnings of the sheets that this one's figures come from. */
  public void warnWith(String... sheets) {
    canvas.banner.add(
        Banner.listing(
            "These figures may be wrong. See the warning on: ",
            Maps.toMap(List.of(sheets), sheet -> "'" + sheet + "'!A" + (BANNER + 1))));
  }

  /** Turns a column's passes green and its failures red. */
  public void verdicts(String name) {
    CellRangeAddress cells = book.find(name).cells();
    Look.shade(canvas.sheet, cells, PageTable.first(cells) + "=\"pass\"", "D5EDD9");
    Look.shade(canvas.sheet, cells, PageTable.first(cells) + "=\"FAIL\"", "F6C1BD");
  }

  /** A link to a sheet, beside what it is for. */
  void link(String sheet, String text) {
    canvas.put(row, 0, sheet, Look.Role.LINK, Format.TEXT);
    canvas.link(row, sheet);
    canvas.style(row, 2, Look.Role.WRAPPED, Format.TEXT);
    canvas.paragraph(row++, 1, right, text, Look.Role.WRAPPED);
  }

  String name() {
    return canvas.sheet.getSheetName();
  }

  /** The address of the cell that shows the warnings, if the page has any. */
  Optional<String> banner() {
    return canvas
        .banner
        .formula()
        .map(any -> canvas.address(new CellRangeAddress(BANNER, BANNER, 0, 0)));
  }

  /** Warns of any error on the sheet, unless it has only fixed or pasted values. */
  void warnOfErrors() {
    canvas
        .formulaArea()
        .ifPresent(
            cells ->
                warn(
                    FormulaText.errors(cells) + ">0",
                    "Some cells show an error: the Checks sheet gives the reason."));
  }

  void finish() {
    canvas.keepTogether(partTop, row);
    Optional<String> banner = canvas.banner.formula();
    banner.ifPresent(
        formula -> canvas.paragraph(BANNER, 0, right, "=" + formula, Look.Role.WARNING));
    canvas.growTo(BANNER, banner.isPresent() ? 2 * Canvas.LINE : Canvas.ROW);
  }

  /** A named line of caution that a formula gives, if any. It fails no check. */
  public void caution(String name, String formula) {
    book.name(name, canvas, new CellRangeAddress(row, row, left, left));
    caution(formula);
  }

  private void caution(String formula) {
    canvas.put(row++, left, "=" + formula, Look.Role.CAUTION, Format.TEXT);
  }

  /** The same for a longer text, which wraps over so many rows. */
  public void note(String name, String formula, int rows) {
    book.name(name, canvas, new CellRangeAddress(row, row, left, left));
    note(formula, rows);
  }

  /** The same with no name. */
  public void note(String formula, int rows) {
    canvas.note(new CellRangeAddress(row, row + rows - 1, left, right - 1), "=" + formula);
    row += rows;
  }

  private void endPart() {
    if (left == 0 && right == canvas.columns()) {
      canvas.keepTogether(partTop, row);
    }
    partTop = ++row;
  }

  private PageTable place(String name, int rows, PageColumn... columns) {
    CellRangeAddress place = new CellRangeAddress(row, row + rows, left, left);
    row += rows + 1;
    return new PageTable(book, canvas, name, List.of(columns), place);
  }

  private CellRangeAddress line(
      String name, String label, Object value, Look.Role role, Format format, String remark) {
    canvas.put(row, left, label, role == Look.Role.RESULT ? role : Look.Role.BODY, Format.TEXT);
    canvas.put(row, left + 1, value, role, format);
    if (!remark.isEmpty()) {
      canvas.put(row, left + 2, remark, Look.Role.REMARK, Format.TEXT);
    }
    CellRangeAddress cell = new CellRangeAddress(row, row, left + 1, left + 1);
    book.name(name, canvas, cell);
    row++;
    return cell;
  }

  private void freezeAt(int header) {
    canvas.sheet.createFreezePane(0, header + 1);
    canvas.sheet.setRepeatingRows(new CellRangeAddress(header, header, -1, -1));
  }
}
