package recoup.templates.lease;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.POINTS;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.headed;
import static recoup.layout.PageColumn.spill;
import static recoup.layout.PageColumn.typed;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.Template;

/** The residual guide: each car by term and allowance, beside an outside guide's figure. */
public final class GuidePage {
  private static final int CARS = 100;
  private static final int ALLOWANCES = 3;
  private static final int ROWS = CARS * ALLOWANCES;
  private static final String NO_GUIDE = "no_guide";
  private static final String CALL =
      "AUTOCYCLE_GUIDE(the_model,described_text,start,offer_term,offer_miles,offer_scenario&from_start)";

  private GuidePage() {}

  static void add(Template book, ModelInUse model, Map<String, String> samples) {
    Page page =
        book.page(
            "Guide",
            "Residual guide",
            "Each car's forecast at the end of a lease that begins at the Desk's Start, in whole"
                + " percent of MSRP. For one of the terms, type an outside guide's figure and any"
                + " override of your own, which the Desk then uses for that car, term and mileage."
                + " They stay in their rows if you reorder the cars.",
            "28 13 12*9 14 200");
    page.cautionWhileSynthetic(samples);
    page.warnWith("Cars", "Model");
    page.table(
        "offer",
        typed("scenario", "Scenario", TEXT, model.scenarioRule(), List.of("BASELINE")),
        typed("compared", "Term to compare", WHOLE, Rule.listed("offer_term"), List.of(36)),
        typed("term", "", WHOLE, DeskInputs.TERM, List.of(List.of(24, 36, 39, 48)))
            .under(GENERAL, "First term", "Second term", "Third term", "Fourth term"),
        typed("miles", "", COUNT, DeskInputs.MILES, List.of(List.of(10_000, 12_000, 15_000)))
            .under(GENERAL, "Low mileage", "Standard mileage", "High mileage"));
    page.remark(
        "COUNTA(stock_car)>" + CARS,
        "The guide shows the first " + CARS + " cars of the Cars sheet.");
    page.warn(
        "OR(MAX(guide_outside,guide_override)>1.5,COUNTA(guide_outside,guide_override)>COUNT(guide_outside,guide_override))",
        "Type an outside figure or an override as a percentage, such as 58%.");
    page.blankWhile(NO_GUIDE);
    page.freezeNextRow();
    page.makeNextRowTall(2);
    page.table(
        "guide",
        ROWS,
        array("car", "Car", TEXT, "shares_car"),
        array("miles", "Miles a year", COUNT, "IF(ISNUMBER(shares_miles),shares_miles,\"\")"),
        array("share", "", PERCENT0, "IF(ISNUMBER(shares_share),ROUND(shares_share,2),\"\")")
            .under(
                GENERAL,
                IntStream.rangeClosed(1, 4)
                    .mapToObj(i -> "=INDEX(offer_term,1," + i + ")&\" months\"")
                    .toArray()),
        each(
            "ours",
            "=\"Forecast at \"&offer_compared&\" months\"",
            PERCENT0,
            "IFERROR(INDEX([share],1,MATCH(offer_compared,offer_term,0)),\"\")"),
        typed("outside", "Outside guide", PERCENT0, Rule.ANY, List.of()),
        typed("override", "Your override", PERCENT0, Rule.ANY, List.of()),
        each("used", "Residual to use", PERCENT0, "IF(ISNUMBER([override]),[override],[ours])"),
        each(
            "gap",
            "Points over the outside guide",
            POINTS,
            "IF(COUNT([used],[outside])=2,ROUND(100*([used]-[outside]),1),\"\")"),
        array(
            "flag",
            "Note",
            TEXT,
            "IF(LEN(shares_reason)>0,\"No forecast\",IF(LEN(shares_caution)>0,\"Caution\",\"\"))"),
        array("note", "Why (not printed)", TEXT, "shares_reason&shares_caution"));
    page.printWhileFilled("guide_car", "guide_flag");
  }

  /** Writes {@code car_overrides} and {@code deal_override}, for the deal on the Desk. */
  static void findOverride(Page workings) {
    String cell = "INDEX(guide_override,(car_row-1)*" + ALLOWANCES + "+%s)";
    workings.output(
        "car_overrides",
        "The car's overrides on the Guide sheet",
        Words.format(
            "IF(OR(car_row=0,car_row>%s),0,COUNTA(%s:%s))",
            CARS, cell.formatted(1), cell.formatted(ALLOWANCES)),
        WHOLE,
        "");
    workings.output(
        "deal_override",
        "The one for this term and mileage",
        "IF(OR(car_overrides=0,term<>offer_compared,ISERROR(MATCH(miles_per_year,offer_miles,0))),\"\","
            + FormulaText.optional(cell.formatted("MATCH(miles_per_year,offer_miles,0)"))
            + ")",
        PERCENT,
        "");
  }

  /** The function's own table, on a sheet of its own so that the Desk's errors do not blank it. */
  public static void addWorkings(Template book) {
    Page page =
        book.page(
            "Guide workings",
            "Workings of the guide",
            "The table of AUTOCYCLE_GUIDE, before it is rounded. There is nothing to change here.",
            "30 12*6 40*2 30");
    page.unanswered(
        NO_GUIDE, "LEN(INDEX(shares,1,1))=0", "The model cannot make this guide.", CALL);
    page.table(
        "shares",
        ROWS,
        headed(
            "vehicle",
            TEXT,
            "IFERROR(RECOUP_BLOCK(IFERROR(" + CALL + ",\"\")," + (ROWS + 1) + ",9),\"\")"),
        spill("miles", "", COUNT),
        spill("share", "", PERCENT).under(GENERAL, "", "", "", ""),
        spill("msrp", "", MONEY),
        spill("reason", "", TEXT),
        spill("caution", "", TEXT),
        each(
            "car",
            "Its name on the Cars sheet",
            TEXT,
            "IF(ISNUMBER([miles]),INDEX(stock_car,1+INT((ROW()-ROW(INDEX(shares_miles,1)))/"
                + ALLOWANCES
                + "))&\"\",\"\")"));
    // Text leaves a blank out, where a hedonic model could take a table's blank for a level.
    page.heading("The cars, without their blanks");
    page.table(
        "described",
        given(
            "text",
            "Vehicle",
            TEXT,
            IntStream.rangeClosed(2, CARS + 1).mapToObj(GuidePage::described).toList()));
  }

  /** A formula for a row of the cars as label=value pairs, all but its name. */
  private static String described(int row) {
    String cells = "INDEX(stock_data,%1$s,2):INDEX(stock_data,%1$s,COLUMNS(stock_data))";
    return Words.format(
        "{=_xlfn.TEXTJOIN(\"; \",TRUE,IF(LEN(%2$s)>0,%1$s&\"=\"&%2$s,\"\"))}",
        cells.formatted(1), cells.formatted(row));
  }
}
