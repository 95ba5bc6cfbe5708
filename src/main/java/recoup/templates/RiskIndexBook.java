package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC1;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.DEC4;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.headed;
import static recoup.layout.PageColumn.spill;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import recoup.kinds.riskindex.RiskIndexKind;
import recoup.layout.Chart;
import recoup.layout.Format;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.table.grid.Grid;
import recoup.templates.given.GivenModels;
import recoup.templates.given.IndexSpec;
import recoup.templates.parts.LoansPage;
import recoup.templates.parts.Parts;

/** {@code risk-index.xlsx}. */
final class RiskIndexBook {
  private static final int METRICS = 8;
  private static final List<String> LOANS = List.of("NW", "SW", "NE", "SE", "285", "318");

  private RiskIndexBook() {}

  static Template describe(GivenModels given) {
    Template book =
        new Template(
            "Composite risk index",
            "Folds any metrics of a loan into one score, from 0 (safest) to 1 (riskiest).",
            "Daniel Brockman published the method in 2014, and calls his settings for LTV and FICO"
                + " hypothetical. The weights, the fit, the DTI settings and the synthetic loans"
                + " are Recoup's own. The index ranks loans; it is not a probability.");
    example(book);
    pictures(book);
    IndexSpec spec = IndexSpec.of(given.find(RiskIndexKind.INSTANCE), METRICS);
    spec(book, spec);
    loans(book, spec);
    FittedIndexPages.add(book);
    return book;
  }

  private static void example(Template book) {
    Page page =
        book.page(
            "Example",
            "The six published loans, step by step",
            "Each metric is scaled from 0 to 1 (y), and bent by an S-curve (s). The index is 1 less"
                + " the distance from the riskiest corner, over the greatest distance.",
            "16 12*9");
    page.heading("The settings: each S-curve passes through a risky point and a safe one");
    Rule any = Rule.number(-1e9, 1e9);
    page.table(
        "setting",
        given("metric", "Metric", TEXT, "LTV", "FICO"),
        typed("safest", "Safest", GENERAL, any, List.of(0, 850)),
        typed("riskiest", "Riskiest", GENERAL, any, List.of(200, 300)),
        typed("xu", "Risky place", GENERAL, Rule.number(0, 1), List.of(0.5, 0.4181)),
        typed("yu", "Risk at risky point", GENERAL, Rule.number(0, 1), List.of(0.95, 0.95)),
        typed("xv", "Safe place", GENERAL, Rule.number(0, 1), List.of(0.25, 0.1091)),
        typed("yv", "Risk at safe point", GENERAL, Rule.number(0, 1), List.of(0.05, 0.05)),
        array(
            "a",
            "Intercept, a",
            DEC4,
            "RISKINDEX_SCURVE(setting_xu,setting_yu,setting_xv,setting_yv)"),
        spill("b", "Slope, b", DEC4));
    page.nameColumns("settings", "setting_metric", "setting_yv");
    page.heading("The loans, with LTV in points");
    page.table(
        "six",
        given("loan", "Loan", TEXT, LOANS),
        typed("ltv", "LTV", WHOLE, Rule.number(0, 1000), List.of(0, 0, 200, 200, 48, 92)),
        typed("fico", "FICO", WHOLE, Parts.FICO, List.of(300, 850, 300, 850, 655, 803)),
        headed("y", DEC2, "RISKINDEX_STEPS(settings,six_metrics)").under(DEC2, "", ""),
        spill("sltv", "", DEC3),
        spill("sfico", "", DEC3),
        spill("distance", "", DEC4),
        spill("index", "", DEC4),
        given("published", "Published", DEC2, 0.29, 0.00, 1.00, 0.30, 0.31, 0.31));
    page.nameColumns("six_metrics", "six_ltv", "six_fico");

    book.checks().exact("LTV's S-curve: a", -8.83332, "INDEX(setting_a,1)", 5e-6);
    book.checks().exact("LTV's S-curve: b", 23.5555, "INDEX(setting_b,1)", 5e-5);
    book.checks().exact("FICO's S-curve: a", -5.02365, "INDEX(setting_a,2)", 5e-6);
    book.checks().exact("FICO's S-curve: b", 19.0579, "INDEX(setting_b,2)", 5e-5);
    double[] distances = {0.9999, 1.4095, 0, 0.9935, 0.9717, 0.9748};
    for (int i = 0; i < LOANS.size(); i++) {
      String row = "," + (i + 1) + ")";
      book.checks()
          .exact(
              "Loan " + LOANS.get(i) + ": distance",
              distances[i],
              "INDEX(six_distance" + row,
              5e-5);
      book.checks()
          .exact(
              "Loan " + LOANS.get(i) + ": index",
              "=INDEX(six_published" + row,
              "INDEX(six_index" + row,
              0.005);
    }
    book.checks()
        .exact(
            "RISKINDEX gives loan 285 the same index",
            "=INDEX(six_index,5)",
            "RISKINDEX(INDEX(six_ltv,5),INDEX(six_fico,5),\"POINTS\")",
            1e-9);
  }

  private static void pictures(Template book) {
    Page page =
        book.page(
            "Pictures",
            "The S-curves and the unit square",
            "The example's two S-curves with their chosen points, and its loans among lines of"
                + " equal risk, which are arcs about the riskiest corner.",
            "13*12");
    page.charts(
        curve("LTV"),
        curve("FICO"),
        Chart.of("Lines of equal risk", "LTV's risk", DEC1, "FICO's risk", DEC1)
            .lines("arc_x", "arc_y")
            .labelled("six_sltv", "six_sfico", "six_loan")
            .across(0, 1, 0.2)
            .up(0, 1));
    String height = "1/(1+EXP(-INDEX(setting_a,%1$s)-INDEX(setting_b,%1$s)*[y]))";
    page.split(
        3,
        () -> {
          page.heading("The S-curves");
          page.table(
              "curve",
              steps("y", "Scaled value", DEC3, 0, 0.025, 41),
              each("ltv", "LTV's risk", DEC3, height.formatted(1)),
              each("fico", "FICO's risk", DEC3, height.formatted(2)));
        },
        () -> {
          page.heading("Their points");
          page.table(
              "mark",
              given("ltv_x", "Scaled LTV", DEC3, "=INDEX(setting_xu,1)", "=INDEX(setting_xv,1)"),
              given("ltv", "LTV's points", DEC3, "=INDEX(setting_yu,1)", "=INDEX(setting_yv,1)"),
              given("fico_x", "Scaled FICO", DEC3, "=INDEX(setting_xu,2)", "=INDEX(setting_xv,2)"),
              given("fico", "FICO's points", DEC3, "=INDEX(setting_yu,2)", "=INDEX(setting_yv,2)"));
          page.heading("The arcs at each index: LTV's risk, then FICO's");
          // An arc's radius is (1 - index)·√2; one over 1 starts and ends on the square's far
          // sides.
          String radius = "(1-[@])*SQRT(2)";
          String start = "ACOS(MIN(1,1/(" + radius + ")))";
          String arc = "1-" + radius + "*%s(" + start + "+[along]*(PI()/2-2*" + start + "))";
          page.table(
              "arc",
              steps("along", "Along", DEC2, 0, 0.05, 21),
              each("x", "", DEC3, arc.formatted("COS")).under(DEC2, 0.15, 0.3, 0.5, 0.75),
              each("y", "", DEC3, arc.formatted("SIN")).under(DEC2, 0.15, 0.3, 0.5, 0.75));
        });
  }

  private static Chart curve(String metric) {
    String key = metric.toLowerCase(Locale.ROOT);
    return Chart.of(metric + "'s S-curve", "Scaled " + metric, DEC1, "Risk", DEC1)
        .lines("curve_y", "curve_" + key)
        .dots("mark_" + key + "_x", "mark_" + key)
        .across(0, 1, 0.2)
        .up(0, 1);
  }

  private static void spec(Template book, IndexSpec spec) {
    Page page =
        book.page(
            "Spec",
            "Your index",
            "One row for each metric, up to eight. Give a risky value and a safe one, in the"
                + " metric's own units, and the risk from 0 to 1 at each. A new row gets a column"
                + " on the Loans sheet.",
            "22 15*8");
    if (spec.fitted()) {
      page.text(
          "These rows are the spec of your fitted risk index"
              + (spec.synthetic() ? ", whose data were SYNTHETIC." : "."));
    }
    Rule number = Rule.number(-1e12, 1e12).orBlank();
    Rule height = Rule.number(0, 1).orBlank();
    Format share = spec.fitted() ? DEC3 : GENERAL;
    page.table(
        "spec",
        METRICS,
        typed("metric", "Metric", TEXT, Rule.ANY, spec.column(0)),
        typed("safest", "Safest", GENERAL, number, spec.column(1)),
        typed("riskiest", "Riskiest", GENERAL, number, spec.column(2)),
        typed("u", "Risky value", GENERAL, number, spec.column(3)),
        typed("yu", "Risk at risky point", share, height, spec.column(4)),
        typed("v", "Safe value", GENERAL, number, spec.column(5)),
        typed("yv", "Risk at safe point", share, height, spec.column(6)),
        typed("weight", "Weight", share, Rule.number(0, 1e6).orBlank(), spec.column(7)));
    page.warnOfRowsBelow(
        "spec", "The spec has room for eight metrics; the row under it is left out.");
    scales(page);
    result(page);
  }

  private static void scales(Page page) {
    page.heading("Your loans beside each scale");
    String values = "INDEX(loan_metrics,0,[number])";
    String ifUsed = "IF([metric]=\"\",\"\",%s)";
    page.table(
        "seen",
        each("metric", "Metric", TEXT, "INDEX(spec_metric,[number])&\"\""),
        steps("number", "Column", WHOLE, 1, 1, METRICS),
        each(
            "low",
            "Scale, from",
            GENERAL,
            ifUsed.formatted("MIN(INDEX(spec_safest,[number]),INDEX(spec_riskiest,[number]))")),
        each(
            "high",
            "To",
            GENERAL,
            ifUsed.formatted("MAX(INDEX(spec_safest,[number]),INDEX(spec_riskiest,[number]))")),
        each("least", "Loans, from", GENERAL, ifUsed.formatted("MIN(" + values + ")")),
        each("most", "To", GENERAL, ifUsed.formatted("MAX(" + values + ")")),
        each(
            "outside",
            "Loans outside",
            COUNT,
            ifUsed.formatted(
                "COUNTIF(" + values + ",\"<\"&[low])+COUNTIF(" + values + ",\">\"&[high])")),
        each(
            "units",
            "Units",
            TEXT,
            ifUsed.formatted("IF([most]-[low]<([high]-[low])/50,\"FAIL\",\"pass\")")));
    page.verdicts("seen_units");
  }

  private static void result(Page page) {
    page.heading("Result");
    page.cautionWhileSynthetic(Map.of("Loans", "loan_sample"));
    page.output("loans_scored", "Loans scored", "COUNT(loan_index)", COUNT, "");
    LoansPage.countLeftOut(page);
    page.result(
        "mean_index",
        "Mean index",
        "IF(loans_scored=0,\"\",SUMIF(loan_index,\">=0\")/loans_scored)",
        DEC3,
        "");
    page.warnWith("Loans");
    page.charts(
        Chart.of("Your loans by index", "Index, from", DEC1, "Loans", COUNT)
            .bars("band_from", "band_loans"));
    page.heading("The chart's figures");
    page.table(
        "band",
        steps("from", "Index, from", DEC1, 0, 0.1, 10),
        each("loans", "Loans", COUNT, Parts.inBin("band", "loan_index", 0.1)));
  }

  private static void loans(Template book, IndexSpec spec) {
    Page page =
        book.page(
            "Loans",
            "Your loans, scored",
            "Paste up to 2,000 loans, in the spec's units"
                + (spec.fitted() ? "" : " (LTV in points, such as 95)")
                + ". The headers follow the Spec sheet.",
            "14 11*9 44");
    Grid sample = SampleLoans.of(250);
    List<?> rows =
        spec.fitted()
            ? spec.loans(sample.rows() - 1)
            : IntStream.range(1, sample.rows())
                .mapToObj(row -> Arrays.asList(sample.line(row)).subList(7, 10))
                .toList();
    Object[] headers =
        IntStream.rangeClosed(1, METRICS)
            .mapToObj(i -> "=INDEX(spec_metric," + i + ")&\"\"")
            .toArray();
    List<PageColumn> columns =
        List.of(
            typed("metrics", "", GENERAL, Rule.number(-1e12, 1e12), rows).under(GENERAL, headers),
            array("index", "Index", DEC3, "RISKINDEX_CUSTOM(spec,loan_data)"));
    new LoansPage(page)
        .leftOut("NOT(ISNUMBER([index]))", "give a number for each metric")
        .write(sample, columns);
    page.warn(
        "SUMPRODUCT(ISTEXT(loan_metrics)*(LEN(loan_metrics)>0))>0",
        "Some values are text, which is not held to the scales: convert them to numbers.");
    page.warn(
        "SUMPRODUCT((loan_metrics_head=\"\")*ISNUMBER(loan_metrics))>0",
        "A column with no header is not in the index: add its metric on the Spec sheet.");
    page.warn(
        "SUM(seen_outside)>0",
        "Some values are outside their scale and count as its end. If they are codes for missing,"
            + " clear them.");
    page.warn(
        "COUNTIF(seen_units,\"FAIL\")>0",
        "A metric's values are all at the foot of its scale: are they ratios, where the spec has"
            + " points?");
    page.warn(
        IntStream.rangeClosed(1, METRICS)
            .mapToObj(
                i ->
                    "INDEX(loan_metrics_head,1,%1$s)&\"\"<>INDEX(spec_metric,%1$s)&\"\""
                        .formatted(i))
            .collect(Collectors.joining(",", "OR(", ")")),
        "The headers no longer follow the spec. Undo, and paste under the headers.");
  }
}
