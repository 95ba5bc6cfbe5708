package recoup.templates.parts;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.TEXT;

import java.util.ArrayList;
import java.util.List;
import recoup.base.Words;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.table.grid.Grid;

/** A workbook's Loans sheet: each loan gets a result, or a note that says why it has none. */
public final class LoansPage {
  /** The rows that have formulas. */
  public static final int ROWS = 2000;

  private final Page page;
  private final List<String> notes = new ArrayList<>();
  private final List<PageColumn> scores = new ArrayList<>();
  private final List<String> cautions = new ArrayList<>();

  public LoansPage(Page page) {
    this.page = page;
  }

  /** Notes the rows for which a formula is true, unless an earlier note applies. */
  public LoansPage note(String condition, String text) {
    notes.add("IF(" + condition + ",\"" + text + "\",");
    return this;
  }

  /** The same for rows that are in no total. */
  public LoansPage leftOut(String condition, String remedy) {
    return note(condition, "Left out: " + remedy);
  }

  /**
   * Adds a model's cautions to the column Caution. Each formula is from {@link Parts#cautions}. Of
   * several, such as one for each scenario, a loan shows the first that it has.
   */
  public LoansPage caution(List<String> formulas) {
    // They share one hidden column, since a host spends as long on its cells as on the calls.
    // Each caution follows a ¶, and those of the blanks are taken out.
    String joined = "\"¶\"&" + String.join("&\"¶\"&", formulas) + "&\"¶\"";
    for (int blanks = 1; blanks < formulas.size(); blanks++) {
      joined = "SUBSTITUTE(" + joined + ",\"¶¶\",\"¶\")";
    }
    String key = "score" + (scores.size() + 1);
    scores.add(PageColumn.hidden(key, Words.format("RECOUP_BLOCK(%s,%s,1)", joined, ROWS + 1)));
    cautions.add(Words.format("MID([%1$s],2,FIND(\"¶\",[%1$s]&\"¶¶\",2)-2)", key));
    return this;
  }

  /** Writes the table {@code loan}: the loans' names, these columns, the notes and any cautions. */
  public void write(Grid sample, List<PageColumn> between) {
    List<PageColumn> columns = new ArrayList<>(between);
    columns.add(0, Parts.filled(sample, "id", "Loan", TEXT, Rule.ANY));
    String note = String.join("", notes) + "\"\"" + ")".repeat(notes.size());
    columns.add(PageColumn.flag("note", "Note", "IF(COUNTA([*])=0,\"\"," + note + ")"));
    if (!cautions.isEmpty()) {
      String joined = "_xlfn.TEXTJOIN(\"; \",TRUE," + String.join(",", cautions) + ")";
      columns.add(
          PageColumn.flag(
              "caution",
              "Caution",
              "IF(OR(COUNTA([*])=0,LEFT([note],8)=\"Left out\"),\"\"," + joined + ")"));
      columns.addAll(scores);
    }
    page.pasteOverSample("loan", ROWS, columns.toArray(PageColumn[]::new));
    page.warn(
        "loans_left_out>0",
        "Some loans are left out of the totals: see Note, and the reasons on the Checks sheet.");
    page.warn(
        "COUNTIF(loan_id,\"*total*\")+COUNTIF(loan_id,\"sum\")+COUNTIF(loan_id,\"*average*\")"
            + "+COUNTIF(loan_id,\"mean\")>0",
        "A row is labelled as a total or an average, and may be counted as a loan: clear it.");
  }

  /** On a sheet of totals, counts the loans that are not in them. */
  public static void countLeftOut(Page totals) {
    totals.output(
        "loans_left_out",
        "Loans left out",
        noted("Left out*"),
        COUNT,
        "each has a note on the Loans sheet");
  }

  /** The same, with their balance. */
  public static void sumLeftOut(Page totals) {
    countLeftOut(totals);
    totals.output(
        "balance_left_out",
        "Their balance",
        "SUMIF(loan_note,\"Left out*\",loan_balance)",
        MONEY,
        "where it is a number");
  }

  /** On a sheet of totals, counts the loans that are in them with a caution. It fails no check. */
  public static void countCautions(Page totals) {
    totals.output(
        "loans_with_caution",
        "With a caution",
        "SUMPRODUCT(--(LEN(loan_caution)>0))",
        COUNT,
        "outside the data fitted: see Caution on the Loans sheet");
  }

  /** A formula for the number of loans whose note matches a pattern. */
  public static String noted(String pattern) {
    return "COUNTIF(loan_note,\"" + pattern + "\")";
  }
}
