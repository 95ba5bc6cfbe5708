package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC4;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.headed;
import static recoup.layout.PageColumn.spill;
import static recoup.layout.PageColumn.steps;

import java.util.function.UnaryOperator;
import recoup.base.Words;
import recoup.kinds.residual.ResidualKind;
import recoup.layout.Chart;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.table.grid.Grid;
import recoup.templates.given.GivenModels;
import recoup.templates.given.WhatIfStart;
import recoup.templates.parts.ModelPage;

/** {@code residual-forecast.xlsx}. */
final class ResidualBook {
  static final String CREDIT =
      "Hughes, Malone, Brisson and Vogan (Moody's Analytics, 2016). AutoCycle is their trademark,"
          + " and Recoup is not affiliated with them. Their data, coefficients and scenarios are"
          + " private, so forecasts here come from a model of a synthetic market.";
  static final Rule USAGES = Rule.oneOf("STABLE", "INCREASING", "PARKED").orOther();
  static final Rule SCENARIOS =
      Rule.oneOf("BASELINE", "RECESSION", "OIL", "CREDIT", "RECESSION+OIL").orOther();

  private static final int EXPLAINED = 130;
  private static final int STEPS = 45;

  /** The note of the explanation's last row, which ends with any cautions. */
  private static final String NOTED = "INDEX(why_note,SUMPRODUCT(--(LEN(why_part)>0)))";

  private ResidualBook() {}

  static Template describe(GivenModels given) {
    Template book =
        new Template(
            "Residual value forecasts",
            "Forecasts any car's wholesale price under any economy, usage and quality, and explains"
                + " the figure. It also runs each published experiment, and validates the methods.",
            CREDIT
                + " That market was made to point the way of their findings: these sheets"
                + " illustrate them, and replicate nothing.");
    WhatIfStart start = WhatIfStart.of(given);
    whatIf(book, start);
    inMoney(book, STEPS + start.ownTraits());
    explanation(book, EXPLAINED + 3 * start.ownTraits());
    myScenario(book, start);
    Experiments.usage(book);
    ResidualStudies.scenarios(book);
    Experiments.oil(book);
    Experiments.segments(book);
    ResidualStudies.quality(book);
    ResidualStudies.vintages(book);
    ResidualStudies.questions(book);
    ResidualValidation.add(book);
    start.addLists(book);
    ModelPage.add(book, ResidualKind.INSTANCE, given);
    return book;
  }

  private static void whatIf(Template book, WhatIfStart start) {
    Page page =
        book.page(
            "What-if",
            "Any car, any month, any economy",
            "Name a car by make, model and year, or by VIN. What you leave blank comes from the"
                + " model's catalogue. A named scenario starts when the model's history ends, or in"
                + " a month that you add: RECESSION 2027-01.",
            "20 18 14*3 24 18 14 14");
    page.cautionWhileSynthetic(ModelPage.SAMPLE);
    page.split(5, () -> start.addCar(page), () -> forecast(page, start));
    page.caution(
        "forecast_caution",
        "IFERROR(MID(" + NOTED + ",FIND(\"Caution: \"," + NOTED + "),999),\"\")");
    page.warn(
        "ISERROR(forecast_value)", "There is no forecast: the Checks sheet gives the reason.");
    page.warn(
        "AND(vin<>\"\",make&model&model_year<>\"\")",
        "The make, model and year overrule the VIN: clear either them or it.");
    page.warnWith("My scenario", "Model");
    page.charts(
        Chart.of("Value by scenario", "Months from the odometer reading", WHOLE, "Value", MONEY)
            .lines("ahead_months", "ahead_value", "ahead_mine")
            .across(0, 48, 6));
    page.heading("The chart's figures");
    page.table(
        "ahead",
        steps("months", "Months", WHOLE, 0, 3, 17),
        each("date", "Month", MONTH, FormulaText.monthsAfter("as_of", "[months]")),
        array("value", "", MONEY, call("VALUE", "ahead_date", "ahead_value_head"))
            .under(GENERAL, start.charted().toArray()),
        array("mine", "MINE", MONEY, call("VALUE", "ahead_date", "mine_data")));
  }

  private static void forecast(Page page, WhatIfStart start) {
    page.heading("The question");
    page.input(
        "sold_in",
        "Sold in",
        start.today().plusYears(start.isDemo() ? 3 : 1),
        MONTH,
        Rule.date(),
        "");
    page.input(
        "scenario",
        "Scenario",
        "BASELINE",
        GENERAL,
        start.scenarioRule(),
        "MINE: the My scenario sheet");
    page.input("usage", "Usage", "STABLE", GENERAL, USAGES, "or miles a year");
    page.input(
        "quality",
        "Quality",
        "",
        PERCENT0,
        Rule.number(0.001, 1).orBlank(),
        "a percentile, such as 80%");
    page.heading("The answer");
    page.result(
        "forecast_ptm",
        "Price over MSRP",
        "IFERROR("
            + chosen("%s", "PTM")
            + ",IF(ISNUMBER(forecast_value),\"no MSRP\",forecast_value))",
        PERCENT,
        "");
    page.result("forecast_value", "Value", chosen("%s", "VALUE"), MONEY, "see the In money sheet");
    page.nameLast(2, "forecast");
    page.output(
        "forecast_low",
        "1 sale in 10 is under",
        quantile(0.1),
        MONEY,
        "at any quality, with market risk");
    page.output("forecast_high", "1 sale in 10 is over", quantile(0.9), MONEY, "");
    page.output(
        "forecast_cautions",
        "Cautions",
        "IF(forecast_caution=\"\",0,1+LEN(forecast_caution)-LEN(SUBSTITUTE(forecast_caution,\";\",\"\")))",
        COUNT,
        "each is listed below");
  }

  private static void inMoney(Template book, int rows) {
    Page page =
        book.page(
            "In money",
            "From the typical car to this one",
            "What each difference from the model's typical car adds to the What-if forecast, or"
                + " takes away.",
            "30 14 14 100");
    page.freezeNextRow();
    String steps = "RECOUP_BLOCK(%s," + (rows + 1) + ",4)";
    page.table(
        "step",
        rows,
        headed(
            "item",
            TEXT,
            underChosen(
                scenario ->
                    steps.replace(
                        "%s",
                        call("EXPLAIN", "sold_in", scenario).replaceFirst("\\)$", ",\"money\")")))),
        spill("amount", "", MONEY),
        spill("value", "", MONEY),
        spill("note", "", TEXT));
    page.printWhileFilled("step_item");
    book.checks()
        .exact(
            "The amounts in money give the What-if forecast",
            "=forecast_value",
            "SUM(step_amount)",
            1e-6);
  }

  private static void explanation(Template book, int rows) {
    Page page =
        book.page(
            "Explanation",
            "The What-if forecast, laid open",
            "Each input as it was used, then each term's share of the logit.",
            "10 46 20 11 70");
    page.freezeNextRow();
    page.table(
        "why",
        rows,
        headed("part", TEXT, chosen("RECOUP_BLOCK(%s," + (rows + 1) + ",5)", "EXPLAIN")),
        spill("item", "", TEXT),
        spill("value", "", GENERAL),
        spill("logit", "", DEC4),
        spill("note", "", TEXT));
    page.printWhileFilled("why_part");
    // Only the champion and the enhanced model have a logit that is one sum of terms.
    String item = "SUMPRODUCT((why_item&\"\"=\"%s\")*1,why_value)";
    book.checks()
        .exact(
            "The explanation's terms give the What-if forecast",
            "=forecast_value",
            Words.format(
                "IF(OR(INDEX(why_value,1)&\"\"={\"champion\",\"enhanced\"}),%1$s*IF(%2$s=0,1,%2$s)/(1+EXP(-SUM(why_logit))),%3$s)",
                item.replace("%s", "msrp"),
                item.replace("%s", "market factor"),
                item.replace("%s", "value")),
            1e-6);
  }

  private static void myScenario(Template book, WhatIfStart start) {
    Page page =
        book.page(
            "My scenario",
            "A scenario of your own",
            "It starts as a copy of "
                + start.mine()
                + ", in levels. Edit it, or clear it all and paste"
                + " your own: a series or a month that is blank follows the baseline. Choose MINE"
                + " on the What-if sheet.",
            "14 16*8");
    Grid path = start.pathOfMine();
    page.paste(
        "mine", 240, start.isDemo() ? ResidualValidation.series(path) : WhatIfStart.columns(path));
  }

  /** The call under the chosen scenario, inside a wrapper. */
  private static String chosen(String wrapper, String function) {
    return underChosen(scenario -> wrapper.replace("%s", call(function, "sold_in", scenario)));
  }

  private static String underChosen(UnaryOperator<String> formula) {
    return Words.format(
        "IF(scenario=\"MINE\",%s,%s)",
        formula.apply("mine_data"), formula.apply(FormulaText.optional("scenario")));
  }

  private static String quantile(double probability) {
    return underChosen(
        scenario ->
            Words.format(
                "AUTOCYCLE_QUANTILE(the_model,vehicle,%s,sold_in,%s,%s)",
                probability, scenario, FormulaText.optional("usage")));
  }

  private static String call(String function, String date, String scenario) {
    return Words.format(
        "AUTOCYCLE_%s(the_model,vehicle,%s,%s,%s,%s)",
        function, date, scenario, FormulaText.optional("usage"), FormulaText.optional("quality"));
  }
}
