package recoup.layout;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Words;

/**
 * Reads the result of a portfolio's function with {@code detail=TRUE}: a summary, and further
 * tables under their names in square brackets. One array formula holds it, as {@code report_cell},
 * whose rows count from under the summary's header. Each table has {@code …_top} and {@code
 * …_rows}.
 */
public final class StackedReport {
  /** A formula that is true while the function gives no result. */
  public static final String FAILED = "LEN(INDEX(report,1,1))=0";

  /** Room for a thousand groups, and the tables that follow them. */
  public static final int ROWS = 1300;

  private StackedReport() {}

  /** Writes the table {@code report}, with so many of the call's columns, and then any others. */
  public static void write(Page page, String call, int columns, PageColumn... others) {
    String padded = Words.format("IFERROR(RECOUP_BLOCK(%s,%s,%s),\"\")", call, ROWS + 1, columns);
    Stream<PageColumn> own =
        Stream.of(
            PageColumn.headed("cell", Format.GENERAL, padded)
                .under(Format.GENERAL, Collections.nCopies(columns, "").toArray()),
            // Calc matches an add-in's text only once it has been joined to another.
            PageColumn.array("label", "Label", Format.TEXT, "INDEX(report_cell,0,1)&\"\""));
    page.heading("The tables");
    page.table("report", ROWS, Stream.concat(own, Stream.of(others)).toArray(PageColumn[]::new));
  }

  /** Finds the further tables, which must be given in their order. */
  public static void locate(Page page, List<String> tables) {
    page.heading("Where each table starts, and its rows");
    String last = "SUMPRODUCT(MAX((LEN(report_label)>0)*ROW(report_label)))-ROW(INDEX(report,1,1))";
    for (int i = 0; i < tables.size(); i++) {
      String table = tables.get(i);
      String end = i + 1 < tables.size() ? tables.get(i + 1) + "_top-3" : last;
      page.output(
          table + "_top",
          "The table " + table.replace('_', ' ') + " has its header in row",
          "IFERROR(MATCH(\"[" + table + "]\",report_label,0)+1,0)",
          Format.WHOLE,
          "");
      page.output(
          table + "_rows", "Its rows", "MAX(0," + end + "-" + table + "_top)", Format.WHOLE, "");
    }
  }

  /** A formula for a cell of the summary or what follows it. */
  public static String cell(String row, Object column) {
    return Words.format("INDEX(report_cell,%s,%s)", row, column);
  }

  /** A formula for a cell of a further table; blank past that table's end. */
  public static String detail(String table, String row, int column) {
    return Words.format(
        "IF(%2$s>%1$s_rows,\"\",%3$s)", table, row, cell(table + "_top+" + row, column));
  }

  /** An array formula for a table's rows up to a column, padded with blanks to a fixed size. */
  public static String block(String table, Object lastColumn, int rows, int columns) {
    return Words.format(
        "IF(%1$s_rows=0,\"\",RECOUP_BLOCK(%2$s:%3$s,%4$s,%5$s))",
        table,
        cell(table + "_top+1", 1),
        cell(table + "_top+MIN(" + rows + "," + table + "_rows)", lastColumn),
        rows,
        columns);
  }

  /** What was left out, the cautions, and the notes. {@code noun} heads the counts: "Loans". */
  public static void findings(Page page, String noun) {
    counts(page, "Left out", "omitted", "left_out", noun, "Reason");
    counts(page, "Valued with a caution", "doubt", "cautions", noun, "Caution");
    page.heading("How the tape was read");
    page.lines(
        "note_text",
        IntStream.rangeClosed(1, 16)
            .mapToObj(
                i ->
                    Words.format(
                        "IF(%s>notes_rows,\"\",PROPER(%s)&\": \"&%s)",
                        i, cell("notes_top+" + i, 1), cell("notes_top+" + i, 2)))
            .toList());
  }

  private static void counts(
      Page page, String heading, String name, String table, String noun, String text) {
    int rows = 10;
    page.heading(heading);
    page.table(
        name,
        rows,
        PageColumn.array("count", noun, Format.COUNT, block(table, 3, rows, 3)),
        PageColumn.spill("row", "First row", Format.WHOLE),
        PageColumn.spill("text", text, Format.TEXT));
    page.remark(
        table + "_rows>" + rows,
        "Only the first " + rows + " fit here. The Workings sheet has the rest.");
  }
}
