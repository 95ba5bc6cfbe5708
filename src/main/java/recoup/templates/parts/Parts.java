package recoup.templates.parts;

import static recoup.layout.Format.COUNT;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.layout.Format;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Verbatim;
import recoup.table.grid.Grid;

/** Pieces that several workbooks share. */
public final class Parts {

  /** The rows that a fit reads from a sheet. */
  public static final int FIT_ROWS = 10_000;

  public static final Rule AMOUNT = Rule.number(0, 1e9);
  public static final Rule MONTHS = Rule.number(0, 2400);
  public static final Rule RATIO = Rule.number(0, 10);
  public static final Rule FICO = Rule.number(250, 900);

  private Parts() {}

  /** One column of a sample, without its header. */
  public static List<Object> column(Grid sample, int index) {
    return IntStream.range(1, sample.rows()).mapToObj(row -> sample.get(row, index)).toList();
  }

  /** The same, found by its header. */
  public static List<Object> column(Grid sample, String header) {
    return column(sample, Arrays.asList(sample.line(0)).indexOf(header));
  }

  /** A column to paste into, filled with the sample's column that its key names. */
  public static PageColumn filled(
      Grid sample, String key, String header, Format format, Rule rule) {
    List<?> values =
        column(sample, key).stream()
            .map(cell -> cell instanceof String text && !text.isEmpty() ? new Verbatim(text) : cell)
            .toList();
    return PageColumn.typed(key, header, format, rule, values);
  }

  /** A formula for one figure of a model's section: the row with this label, at this column. */
  public static String lookup(String model, String section, String label, int column) {
    // POI cannot MATCH in an error, and would keep the figure's saved value.
    String table = "RECOUP_SECTION(" + model + ",\"" + section + "\")";
    return Words.format(
        "IF(ISERROR(%1$s),%1$s,%2$s)", model, FormulaText.pick(table, label, column));
  }

  /** A formula for a figure of a model's summary. */
  public static String summary(String model, String item) {
    return lookup(model, "summary", item, 2);
  }

  /** A formula for a row of the table {@code table}: the values in its bin. Both ends are open. */
  public static String inBin(String table, String values, double width) {
    return Words.format(
        "IF([from]=MIN(%1$s_from),COUNT(%2$s),COUNTIF(%2$s,\">=\"&[from]))"
            + "-IF([from]=MAX(%1$s_from),0,COUNTIF(%2$s,\">=\"&([from]+%3$s)))",
        table, values, width);
  }

  /** Shows a model's handle, and blanks the rest of the page while {@code name_failed} says why. */
  public static void handle(Page page, String name, String table, String failure) {
    String formula = "RECOUP_MODEL(" + table + ")";
    page.output(name, "The model's handle", formula, Format.TEXT, "");
    page.unanswered(name + "_failed", "ISERROR(" + name + ")", failure, formula);
    page.blankWhile(name + "_failed");
  }

  /** A formula for the column of cautions, with its header: the last of the columns of a score. */
  public static String cautions(String model, String data, String options, int columns) {
    return Words.format("INDEX(RECOUP_SCORE(%s,%s,%s),0,%s)", model, data, options, columns);
  }

  /**
   * The two-stage model's cautions for a column of LTVs whose first cell is not read. As percent
   * text, their unit is not guessed.
   */
  public static String ltvCautions(String model, String ltvs, String isHeader) {
    String percent =
        Words.format("IF(ISNUMBER(%1$s),ROUND(100*IF(%1$s>10,10,%1$s),0)&\"%%\",\"\")", ltvs);
    return cautions(model, "IF(" + isHeader + ",\"ltv\"," + percent + ")", "\"\"", 3);
  }

  /**
   * What a fit used and dropped, and its notes. If it dropped rows or warned, a fit in this
   * workbook fails a check, since its rows can be mended here. A model fitted elsewhere brings a
   * caution.
   */
  public static void fitLog(Page page, String model, boolean fitsHere) {
    BiConsumer<String, String> say = fitsHere ? page::warn : page::remark;
    page.heading("Rows used");
    page.output(
        model + "_dropped",
        "Rows left out",
        lookup(model, "rows", "read", 2) + "-" + lookup(model, "rows", "used", 2),
        COUNT,
        "");
    page.lines(model + "_rows", 5, "RECOUP_SECTION(" + model + ",\"rows\")", 4);
    page.heading("The fit's notes and warnings");
    page.lines(model + "_notes", 4, "RECOUP_SECTION(" + model + ",\"notes\")", 2);

    say.accept(
        "IFERROR(" + model + "_dropped>0,FALSE)", "The fit left out some rows: see Rows used.");
    say.accept(
        "COUNTIF(" + model + "_notes,\"warning*\")>0", "The fit gave a warning: see its notes.");
  }
}
