package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC3;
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
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import recoup.layout.Chart;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.templates.parts.Findings;
import recoup.templates.parts.Parts;

/** The published experiments on scenarios, quality, vintages and single questions. */
final class ResidualStudies {
  private static final Object[] THREE = {"BASELINE", "RECESSION", "OIL"};

  private ResidualStudies() {}

  static void scenarios(Template book) {
    Page page =
        book.page(
            "Scenarios",
            "Unemployment and gas in the three scenarios",
            "The published scenarios are private. These paths are Recoup's own, drawn to their"
                + " description.",
            "52 12*8");
    new Findings(book, "macro_finding")
        .positive(
            "Recession: unemployment's rise at its peak, in points",
            5,
            "MAX(INDEX(macro_jobless,0,2))-INDEX(macro_jobless,1,1)")
        .positive(
            "Oil: gas growth after a year, less the baseline's",
            "spikes",
            "INDEX(macro_gas,12,3)-INDEX(macro_gas,12,1)")
        .negative(
            "Oil: gas growth after two years, less the baseline's",
            "falls",
            "INDEX(macro_gas,24,3)-INDEX(macro_gas,24,1)")
        .negative(
            "Peak unemployment: oil less recession",
            "rises less",
            "MAX(INDEX(macro_jobless,0,3))-MAX(INDEX(macro_jobless,0,2))")
        .write(page, DEC2);
    page.charts(
        Experiments.overYears("Unemployment", "Percent", WHOLE)
            .lines("macro_year", "macro_jobless"),
        Experiments.overYears("Gas price growth", "Over 12 months", PERCENT)
            .lines("macro_year", "macro_gas"));
    String level = "INDEX(AUTOCYCLE_SCENARIO(\"DEMO\",[@]),[number]+1,%s)";
    String history = "RECOUP_SECTION(\"DEMO autocycle\",\"macro\")";
    String yearAgo =
        "IF([number]>12,INDEX(AUTOCYCLE_SCENARIO(\"DEMO\",[@]),MAX(1,[number]-11),5),"
            + "INDEX(%1$s,ROWS(%1$s)-12+MIN(12,[number]),5))".formatted(history);
    List<PageColumn> columns = new ArrayList<>(Experiments.calendar(Experiments.MONTHS));
    columns.add(steps("number", "Month", WHOLE, 1, 1, Experiments.MONTHS));
    columns.add(each("jobless", "", DEC2, level.formatted(3)).under(GENERAL, THREE));
    columns.add(
        each("gas", "", PERCENT, level.formatted(5) + "/" + yearAgo + "-1").under(GENERAL, THREE));
    page.heading("Unemployment, then gas growth");
    page.table("macro", columns.toArray(PageColumn[]::new));
  }

  static void quality(Template book) {
    Page page =
        book.page(
            "Quality",
            "One VIN, from its worst cars to its best",
            "One VIN's price at 100 evenly spaced percentiles of quality, on the synthetic DEMO"
                + " model. The published one is a 2009 F-150.",
            "52 14*7");
    page.input(
        "quality_vin", "VIN, or its first 11 characters", "1FTPW14V89F", GENERAL, Rule.ANY, "");
    new Findings(book, "quality_finding")
        .negative(
            "One VIN: mean PTM in 2019 less that in 2016",
            "moves left",
            "AVERAGE(INDEX(grade_ptm,0,2))-AVERAGE(INDEX(grade_ptm,0,1))")
        .write(page, DEC3);
    page.charts(
        Chart.of("The distribution moves left", "PTM, from", DEC2, "Cars in 100", WHOLE)
            .bars("bin_from", "bin_early", "bin_late"));
    page.split(
        4,
        () -> {
          page.heading("The histograms");
          page.table(
              "bin",
              steps("from", "PTM, from", DEC2, 0, 0.05, 15),
              each(
                  "early", "January 2016", WHOLE, Parts.inBin("bin", "INDEX(grade_ptm,0,1)", 0.05)),
              each(
                  "late", "January 2019", WHOLE, Parts.inBin("bin", "INDEX(grade_ptm,0,2)", 0.05)));
        },
        () -> {
          page.heading("PTM by quality");
          page.table(
              "grade",
              steps("rank", "Percentile", PERCENT, 0.005, 0.01, 100),
              array(
                      "ptm",
                      "",
                      DEC3,
                      "AUTOCYCLE_PTM(\"DEMO\",\"vin=\"&quality_vin,grade_ptm_head,\"BASELINE\",\"\",grade_rank)")
                  .under(MONTH, LocalDate.of(2016, 1, 1), LocalDate.of(2019, 1, 1)));
        });
  }

  static void vintages(Template book) {
    Page page =
        book.page(
            "Vintages",
            "Model years that do not exist yet",
            "A future model year's term returns toward its make and model's mean. The terms use the"
                + " published inputs. The prices come from the synthetic DEMO model, each in the"
                + " January before its model year.",
            "52 14*7");
    Rule logit = Rule.number(-5, 5);
    page.input("phi", "The share of a gap that lasts a year", 0.49, DEC2, Rule.number(-1, 1), "");
    page.table(
        "effect",
        given("car", "Published inputs, in logits", TEXT, "Explorer", "Prius"),
        typed("last", "Last year's", DEC3, logit, List.of(-0.13, -0.04)),
        typed("mean", "Mean", DEC3, logit, List.of(0.011, 0)));
    new Findings(book, "vintage_finding")
        .negative(
            "A new Explorer: in 2017, with dearer gas, less in 2016",
            "lower",
            "INDEX(vintage_explorer_ptm,3)-INDEX(vintage_explorer_ptm,2)")
        .positive(
            "A new Prius: in 2017, with dearer gas, less in 2016",
            "higher",
            "INDEX(vintage_prius_ptm,3)-INDEX(vintage_prius_ptm,2)")
        .write(page, DEC3);
    page.charts(
        Chart.of("The vintage term", "Model year", WHOLE, "Logits", DEC2)
            .lines("vintage_year", "vintage_explorer", "vintage_prius")
            .across(2016, 2020, 1),
        Chart.of("Price when new", "Model year", WHOLE, "PTM", DEC2)
            .lines("vintage_year", "vintage_explorer_ptm", "vintage_prius_ptm")
            .across(2016, 2020, 1));
    String term =
        "AUTOCYCLE_VINTAGE(INDEX(effect_last,%1$s),INDEX(effect_mean,%1$s),[year]-2016,phi)";
    String ptm = "AUTOCYCLE_PTM(\"DEMO\",\"%s; model_year=\"&[year],DATE([year]-1,1,1))";
    page.heading("The charts' figures");
    page.table(
        "vintage",
        steps("year", "Model year", WHOLE, 2016, 1, 5),
        each("explorer", "Explorer term", DEC4, term.formatted(1)),
        each("prius", "Prius term", DEC4, term.formatted(2)),
        each("explorer_ptm", "Explorer", DEC3, ptm.formatted("make=Ford; model=Explorer")),
        each("prius_ptm", "Prius", DEC3, ptm.formatted("make=Toyota; model=Prius")));
    book.checks()
        .exact(
            "The 2017 Explorer's vintage term, by arithmetic on the published inputs",
            "=0.011+0.49*(-0.13-0.011)",
            "INDEX(vintage_explorer,2)",
            1e-9);
    book.checks()
        .exact(
            "The 2020 Prius's vintage term, by arithmetic on the published inputs",
            "=0.49^4*-0.04",
            "INDEX(vintage_prius,5)",
            1e-9);
    book.checks()
        .exact(
            "A 2008 model's age in February 2008, in months",
            13,
            "AUTOCYCLE_AGE(2008,DATE(2008,2,1))",
            0);
  }

  static void questions(Template book) {
    Page page =
        book.page(
            "Questions",
            "Questions that one formula answers",
            "The source poses these and prints no answers. Ours come from the synthetic DEMO model,"
                + " and the Q5's sale date is our choice.",
            "70 12 26 12*4");
    String q5 =
        "make=Audi; model=Q5; model_year=2012; exterior=black; interior=tan; region=CA;"
            + " mileage=42000; as_of=2016-01";
    List<Object> vehicles = new ArrayList<>(Collections.nCopies(5, q5));
    vehicles.add("make=Honda; model=Accord; model_year=2013");
    vehicles.add("make=Honda; model=Accord; model_year=2019");
    List<Object> dates = new ArrayList<>(Collections.nCopies(5, LocalDate.of(2018, 1, 1)));
    dates.addAll(List.of(LocalDate.of(2016, 3, 1), LocalDate.of(2022, 7, 1)));
    String call =
        "AUTOCYCLE_%s(\"DEMO\",[vehicle],[date],[scenario],"
            + FormulaText.optional("[miles]")
            + ","
            + FormulaText.optional("[quality]")
            + ")";
    page.table(
        "question",
        given("vehicle", "Vehicle", TEXT, vehicles),
        typed("date", "Sold in", MONTH, Rule.date(), dates),
        typed(
            "scenario",
            "Scenario",
            TEXT,
            ResidualBook.SCENARIOS,
            List.of(
                "BASELINE",
                "RECESSION",
                "OIL",
                "CREDIT",
                "RECESSION+OIL+CREDIT",
                "BASELINE",
                "BASELINE")),
        typed(
            "miles",
            "Miles a year",
            COUNT,
            Rule.number(0, 200_000).orBlank(),
            Collections.nCopies(5, 12_000)),
        typed(
            "quality", "Quality", PERCENT0, Rule.fraction().orBlank(), Collections.nCopies(6, 0.8)),
        each("ptm", "PTM", DEC3, call.formatted("PTM")),
        each("value", "Value", MONEY, call.formatted("VALUE")));
    page.charts(
        Chart.of("The 2012 Audi Q5 by scenario", "Scenario", TEXT, "Value", MONEY)
            .bars("question_scenario", "question_value")
            .first(5)
            .up(0, Double.NaN));
  }
}
