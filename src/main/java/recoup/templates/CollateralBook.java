package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.DEC4;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.headed;
import static recoup.layout.PageColumn.spill;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;
import static recoup.templates.parts.Parts.filled;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import recoup.kinds.collateral.CollateralKind;
import recoup.layout.Chart;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.layout.Verbatim;
import recoup.model.collateral.ChosenCurve;
import recoup.model.collateral.CollateralIndex;
import recoup.sample.SyntheticAppraisals;
import recoup.table.grid.Grid;
import recoup.templates.given.CommonCurves;
import recoup.templates.given.GivenModels;
import recoup.templates.parts.LoansPage;
import recoup.templates.parts.ModelPage;
import recoup.templates.parts.Parts;

/** {@code collateral-index.xlsx}. */
final class CollateralBook {
  private static final int CURVES = 600;
  private static final int PLOTTED = 200;
  private static final String NO_FIT = "index_model_failed";

  /** In months. A greater age is most likely a model year, whose value would be next to nothing. */
  private static final int OLDEST = 1200;

  private final Template book;

  /** The given index. Without one, the workbook fits its own to its Appraisals sheet. */
  private final Optional<CollateralIndex> index;

  /** The sheet that the index comes from, and the cell that says if its data are made up. */
  private final String source;

  private final String synthetic;

  private CollateralBook(Template book, GivenModels given) {
    this.book = book;
    this.index = given.find(CollateralKind.INSTANCE).map(CollateralKind.INSTANCE::unwrap);
    this.source = index.isEmpty() ? "Appraisals" : "Model";
    this.synthetic = index.isEmpty() ? "appraisal_sample" : "model_sample";
  }

  static Template describe(GivenModels given) {
    Template book =
        new Template(
            "Collateral index",
            "Fits a depreciation curve to each make and model from your appraisals, then gives"
                + " every loan in your book a current vehicle value and a current LTV.",
            "Visible Equity published the method in 2016. Its curves and appraisals are private, so"
                + (given.all().isEmpty()
                    ? " the sample appraisals and loans here are synthetic: replace both"
                    : " the sample loans here are synthetic: replace them")
                + " before you use a figure. The cut-offs for thin data are Recoup's own.");
    CollateralExamples.examples(book);
    CollateralExamples.tail(book);
    CollateralBook sheets = new CollateralBook(book, given);
    if (sheets.index.isEmpty()) {
      appraisals(book);
    } else {
      ModelPage.add(book, CollateralKind.INSTANCE, given);
    }
    sheets.fit();
    sheets.curve();
    sheets.loans();
    sheets.summary();
    return book;
  }

  private static void appraisals(Template book) {
    Page page =
        book.page(
            "Appraisals",
            "Your appraisals",
            "Paste up to 10,000 appraisals or sales. AUTOCYCLE_AGE turns a model year and a date"
                + " into an age in months.",
            "20 24 14 14 22 30");
    Grid sample = Grid.load(new SyntheticAppraisals(1500, 1));
    page.pasteOverSample(
        "appraisal",
        Parts.FIT_ROWS,
        filled(sample, "make", "Make", TEXT, Rule.ANY),
        filled(sample, "model", "Model", TEXT, Rule.ANY),
        typed("age", "Age in months", WHOLE, Parts.MONTHS, Parts.column(sample, "age_months")),
        filled(sample, "value", "Value", MONEY, Parts.AMOUNT),
        array(
            "plotted",
            "On the Curve sheet",
            WHOLE,
            "IF(ISNUMBER(appraisal_age)*ISNUMBER(appraisal_value)*((shown_make=\"\")+(TRIM(appraisal_make)=shown_make))*((shown_model=\"\")+(TRIM(appraisal_model)=shown_model)),1,\"\")"));
  }

  private void fit() {
    Page page =
        book.page(
            "Fit",
            "The fitted index",
            "The curve that serves each make and model, and why."
                + (index.isEmpty() ? " It is refitted when the appraisals change." : "")
                + " A curve's value at t months is a·t² + b·t + c, up to t_max, the oldest"
                + " age fitted. An exponential curve's is c·exp(b·t) at any age.",
            "26 12 15 11 12 10 10 9 12 11 9 13 60");
    page.cautionWhileSynthetic(Map.of(source, synthetic));
    page.warnWith(source);
    if (index.isEmpty()) {
      refit(page);
    } else {
      Parts.handle(
          page, "index_model", "the_model", "The model on the Model sheet cannot be read.");
      page.output(
          "curve_shape",
          "Shape",
          "IF(INDEX(curves_a,1)&\"\"=\"exponential\",\"exponential\",\"quadratic\")",
          GENERAL,
          "");
    }
    Parts.fitLog(page, "index_model", index.isEmpty());
    int room = Math.max(CURVES, index.map(own -> own.curves().size()).orElse(0));
    page.heading("Curves");
    page.table(
        "curves",
        room,
        each(
            "label",
            "Vehicle",
            TEXT,
            "IF(LEN([rows])=0,\"\",IF(LEN([make])=0,\"All vehicles\",TRIM([make]&\" \"&[model])))"),
        headed(
            "make",
            TEXT,
            "RECOUP_BLOCK(RECOUP_SECTION(index_model,\"curves\")," + (room + 1) + ",12)"),
        spill("model", "", TEXT),
        spill("rows", "", COUNT),
        spill("a", "", DEC3),
        spill("b", "", DEC4),
        spill("c", "", MONEY),
        spill("oldest", "", WHOLE),
        spill("fitted", "", COUNT),
        spill("ages", "", WHOLE).under(WHOLE, "", ""),
        spill("why", "", TEXT).under(TEXT, "", ""));
    page.printWhileFilled("curves_make");
  }

  private static void refit(Page page) {
    page.input(
        "min_count",
        "Fewest rows for a curve",
        30,
        WHOLE,
        Rule.whole(3, 100_000),
        "with fewer, the make's curve serves");
    page.input(
        "curve_shape",
        "Shape",
        "quadratic",
        GENERAL,
        Rule.oneOf("quadratic", "exponential"),
        "exponential has no steep tail");
    Parts.handle(
        page,
        "index_model",
        "VE_FIT(appraisal_data,\"min_count=\"&min_count&\"; shape=\"&curve_shape)",
        "The fit failed on the Appraisals sheet's rows.");
  }

  private void curve() {
    Page page =
        book.page(
            "Curve",
            "One vehicle's curve",
            "Choose a vehicle to see "
                + (index.isEmpty()
                    ? "its appraisals, the curve that serves it,"
                    : "the curve that serves it")
                + " and the paths of two cars bought new.",
            "30 22 14*8");
    page.cautionWhileSynthetic(Map.of(source, synthetic));
    Optional<ChosenCurve> first = index.map(own -> CommonCurves.of(own).get(0));
    double whenNew = first.map(car -> car.fitted().curve().value(0)).orElse(24_000.0);
    String name = first.map(car -> (car.make() + " " + car.model()).trim()).orElse("Honda Civic");
    page.input(
        "shown",
        "Vehicle",
        new Verbatim(name.isEmpty() ? "All vehicles" : name),
        GENERAL,
        Rule.listed("curves_label"),
        "from the Fit sheet");
    page.input(
        "first_car",
        "First car's original value",
        Math.ceil(whenNew * 9 / 8),
        MONEY,
        Rule.number(1, 1e9),
        "");
    page.input(
        "second_car",
        "Second car's original value",
        Math.ceil(whenNew * 7 / 8),
        MONEY,
        Rule.number(1, 1e9),
        "");
    page.blankWhile(NO_FIT);
    String part = "IFERROR(INDEX(curves_%s,MATCH(shown,curves_label,0))&\"\",\"\")";
    page.output("shown_make", "Make", part.formatted("make"), GENERAL, "");
    page.output("shown_model", "Model", part.formatted("model"), GENERAL, "");
    if (index.isPresent()) {
      page.charts(
          CollateralExamples.byAge("The fitted curve, and two cars' paths")
              .lines("line_age", "line_average", "line_first", "line_second"));
      lines(page);
      return;
    }
    page.output(
        "shown_rows",
        "Appraisals",
        "SUM(appraisal_plotted)",
        COUNT,
        "the chart draws the first " + PLOTTED);
    page.charts(
        CollateralExamples.byAge("Appraisals, their fitted curve, and two cars' paths")
            .cloud("point_age", "point_value")
            .lines("line_age", "line_average", "line_first", "line_second"));
    page.split(
        5,
        () -> lines(page),
        () -> {
          page.heading("The points; the last repeats to fill the list");
          page.table(
              "point",
              steps("number", "Point", WHOLE, 1, 1, PLOTTED),
              each(
                  "row",
                  "Appraisal",
                  WHOLE,
                  "SUM([^row])+IF([number]>shown_rows,0,MATCH(1,INDEX(appraisal_plotted,SUM([^row])+1):INDEX(appraisal_plotted,"
                      + Parts.FIT_ROWS
                      + "),0))"),
              each("age", "Age (months)", WHOLE, "IF([row]=0,0,INDEX(appraisal_age,[row]))"),
              each("value", "Appraisals", MONEY, "IF([row]=0,0,INDEX(appraisal_value,[row]))"));
        });
  }

  private static void lines(Page page) {
    String value = "VE_INDEXVALUE(index_model,line_age,%s,0,shown_make,shown_model)";

    page.heading("The curves");
    page.table(
        "line",
        steps("age", "Age (months)", WHOLE, 0, 6, 27),
        array("average", "Fitted curve", MONEY, value.formatted("\"\"")),
        array("first", "First car", MONEY, value.formatted("first_car")),
        array("second", "Second car", MONEY, value.formatted("second_car")));
  }

  private void loans() {
    Page page =
        book.page(
            "Loans",
            "Your loans, revalued",
            "Paste up to 2,000 loans. Without an original value, a vehicle gets its curve's"
                + " average. A blank age at origination means new.",
            "12 13 17 11 12 13 12 12 14 10 10 36 80");
    Grid sample =
        index.map(own -> SampleLoans.onCurves(250, own)).orElseGet(() -> SampleLoans.of(250));
    String curve = "INDEX(VE_CURVE(index_model,loan_make,loan_model),0,%s)";
    page.cautionWhileSynthetic(Map.of(source, synthetic));
    page.blankWhile(NO_FIT);
    page.warnWith(source, "Fit");
    String tooOld = "COUNTIF([age],\">" + OLDEST + "\")>0";
    List<PageColumn> columns =
        List.of(
            filled(sample, "make", "Make", TEXT, Rule.ANY),
            filled(sample, "model", "Model", TEXT, Rule.ANY),
            filled(sample, "age", "Age now (months)", WHOLE, Parts.MONTHS),
            filled(sample, "original", "Original value", MONEY, Parts.AMOUNT),
            filled(sample, "start", "Age at origination", WHOLE, Parts.MONTHS),
            filled(sample, "balance", "Balance", MONEY, Parts.AMOUNT),
            array(
                "value",
                "Value now",
                MONEY,
                "VE_INDEXVALUE(index_model,loan_age,loan_original,loan_start,loan_make,loan_model)"),
            array("curve", "Curve", TEXT, curve.formatted(6)),
            array("oldest", "Oldest age fitted", WHOLE, curve.formatted(4)),
            each(
                "ltv",
                "Current LTV",
                PERCENT,
                "IF(OR(COUNT([value],[balance])<2,"
                    + tooOld
                    + "),\"\",IF([balance]>=0,[balance]/[value],\"\"))"));
    new LoansPage(page)
        .leftOut(tooOld, "give the age in months, not a year")
        .leftOut("NOT(ISNUMBER([value]))", "check the make, ages and original value")
        .leftOut("[ltv]=\"\"", "give a balance of 0 or more, not as text")
        .note(
            "AND(curve_shape<>\"exponential\",[age]*1>IF(LEN([oldest])=0,INDEX(curves_oldest,1),[oldest]))",
            "In the tail")
        .note("[curve]&\"\"<>\"make-model\"", "On a wider curve than its model's")
        .caution(
            List.of(
                Parts.cautions(
                    "index_model", "loan_vehicles", "\"age_months=Age now (months)\"", 6)))
        .write(sample, columns);
    page.nameColumns("loan_vehicles", "loan_make", "loan_age");
  }

  private void summary() {
    Page page =
        book.page(
            "Summary",
            "The book at current values",
            "Totals of the Loans sheet, and how its LTVs are spread.");
    page.cautionWhileSynthetic(Map.of(source, synthetic, "Loans", "loan_sample"));
    page.remark(
        "AND(COUNT(loan_age)>0,MAX(loan_age)<=20)",
        "No vehicle is over 20 months old: are the loans' ages in years?");
    page.blankWhile(NO_FIT);
    page.warnWith(source, "Fit", "Loans");
    page.output("loans_valued", "Loans valued", "COUNT(loan_ltv)", COUNT, "");
    LoansPage.sumLeftOut(page);
    LoansPage.countCautions(page);
    page.output(
        "loans_in_tail",
        "Loans in the tail",
        LoansPage.noted("In the tail"),
        COUNT,
        "older than any appraisal behind their curve: appraise them");
    page.output(
        "loans_on_wider_curve",
        "Others on a wider curve",
        LoansPage.noted("On a wider*"),
        COUNT,
        "their model is blank, misspelt or has too few appraisals");
    page.output(
        "book_balance", "Balance valued", "SUMIF(loan_ltv,\">=0\",loan_balance)", MONEY, "");
    page.output("book_value", "Collateral value", "SUMIF(loan_ltv,\">=0\",loan_value)", MONEY, "");
    page.result(
        "book_ltv",
        "Current LTV of the book",
        "IF(book_value>0,book_balance/book_value,\"\")",
        PERCENT,
        "balance over value");
    page.result(
        "under_water",
        "Balance with LTV over 100%",
        "SUMIF(loan_ltv,\">1\",loan_balance)",
        MONEY,
        "");

    page.charts(
        Chart.of(
                "Loans by current LTV",
                "LTV, from (the last bar is open-ended)",
                PERCENT,
                "Loans",
                COUNT)
            .bars("band_from", "band_loans"));
    page.heading("The chart's figures");
    page.table(
        "band",
        steps("from", "LTV, from", PERCENT0, 0, 0.1, 17),
        each("loans", "Loans", COUNT, Parts.inBin("band", "loan_ltv", 0.1)));
  }
}
