package recoup.templates;

import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import recoup.layout.Checks;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.templates.parts.Parts;

/** {@code addin-check.xlsx}. The probes' numbers are those of {@code docs/maintainers/hosts.md}. */
final class AddinCheckBook {
  private record Probe(Object number, String what, Object wanted, String formula, String remedy) {}

  private static final String NOT_APPLICABLE = "not applicable";
  private static final String REPORT = " Report it, with this sheet.";

  private final List<Probe> probes = new ArrayList<>();

  private AddinCheckBook() {}

  static Template describe() {
    Template book =
        new Template(
            "Does the add-in work here?",
            "Recoup was built and tested without Excel. This workbook tries each thing that it"
                + " assumes of Excel and Jinx on the Probes sheet, and each family of functions on"
                + " the Checks sheet.",
            "Recoup's own. The probes are numbered as in the manual's page Status in Excel.");
    AddinCheckBook all = new AddinCheckBook();
    all.loading();
    all.arguments();
    all.results();
    all.write(book);
    families(book.checks());
    return book;
  }

  private void loading() {
    add(
        1,
        "Jinx starts Recoup on this Java",
        "yes",
        has("RECOUP_VERSION()", "; Java "),
        "Install Java 17 with the bitness of Excel, and read Jinx's log.");
    add(
        2,
        "Recoup's libraries are found",
        0.04986779,
        "LGD_NORMAL(0.8,0.8,0.1)",
        "Close Excel, and run setup.cmd in Recoup's folder.");
    add(
        3,
        "The function classes are scanned",
        694.878472,
        "LEASE_PAYMENT(48125,30000,36,0.00245)",
        "List the classes of jinx-classes.txt under classes in jinx.ini.");
    add(
        4,
        "Recoup's error handler is installed",
        "yes",
        inExcel(has("RECOUP_VERSION()", "host: Excel")),
        "Close Excel, and run setup.cmd in Recoup's folder.");
    add(
        5,
        "A stored call binds in any case of letters",
        0.2,
        "_XLL.lgd_naive(1,0.8)",
        "Enter again the formulas of any workbook that Calc has saved.");
  }

  private void arguments() {
    String line = "VE_INDEXVALUE({0,-100,20000},50,";
    add(
        6,
        "An array arrives as rows of columns",
        0.6,
        "INDEX(LGD_NAIVE({1,2;4,8},0.8),1,2)",
        "Use no result of a range." + REPORT);
    add(
        6,
        "TRUE arrives as TRUE",
        1200,
        "LEASE_BREAKEVEN(1200,0,1,0.12,0,0,TRUE)",
        "Give 1 for TRUE." + REPORT);
    add(
        7,
        "One cell arrives as one value",
        0.6,
        "LGD_NAIVE(two,0.8)",
        "Do not use the add-in." + REPORT);
    add(
        8,
        "An omitted argument shifts no other",
        110,
        "LEASE_BREAKEVEN(1200,0,12,0,,120)",
        "Give \"\" for each argument that you leave out." + REPORT);
    add(
        9,
        "A blank cell is not read as 0",
        "yes",
        inExcel(yes("ISERROR(LGD_NAIVE(nothing,0.8))")),
        "Never refer to a blank cell: it would count as 0." + REPORT);
    add(
        9,
        "Nor is a blank in a range",
        0,
        "LEN(INDEX(LGD_NAIVE(nothing_and_two,0.8),1,1))",
        "Do not use the templates: their spare rows would count as 0." + REPORT);
    add(
        10,
        "A date arrives as its serial number",
        13,
        "AUTOCYCLE_AGE(2008,a_date)",
        "Give dates as text, such as 2016-01." + REPORT);
    add(
        10,
        "This workbook counts dates from 1900",
        36_526,
        "DATE(2000,1,1)",
        "Turn off the 1904 date system, in this and every workbook that uses Recoup.");
    add(
        11,
        "An error cell is not read as a blank",
        "yes",
        inExcel(yes("ISERROR(" + line + "an_error))")),
        "Mend every error before it reaches a function." + REPORT);
    add(
        11,
        "Nor is an error in a range",
        1,
        inExcel(errors(line + "two_and_error)")),
        "Mend every error before it reaches a function." + REPORT);
    add(
        12,
        "A fit counts #N/A as missing",
        3,
        inExcel(Parts.summary("LGD_TWOSTAGE_FIT(gappy)", "n")),
        "Clear the cells that hold #N/A before a fit. Nothing else is affected.");
  }

  private void results() {
    String failure = "ISERROR(LEASE_YIELD(300,20000,10000,0))";
    String logged = "ISNUMBER(MATCH(\"LEASE_YIELD\",INDEX(RECOUP_ERRORS(50),0,1),0))";
    add(
        13,
        "A failed call gives a real error",
        "yes",
        yes(failure),
        "Do not use the add-in: a failure could pass for 0." + REPORT);
    add(
        14,
        "Its reason is kept",
        "yes",
        "IF(" + failure + "," + yes(logged) + ",\"no\")",
        "Find reasons with the command line's recalc. Results are not affected.");
    add(
        15,
        "One bad item fails alone",
        1,
        errors("LGD_NAIVE({1;-1;2},0.8)"),
        "Use one formula for each row, and not the templates." + REPORT);
    add(
        16,
        "An array holds numbers, text and blanks",
        "1,a,",
        "INDEX(mixed,1,1)&\",\"&INDEX(mixed,1,2)&\",\"&INDEX(mixed,2,1)",
        "Use only functions that give one value." + REPORT);
    add(
        17,
        "A result can be another call's argument",
        0.25,
        "LGD_TWOSTAGE(RECOUP_MODEL(LGD_TWOSTAGE_FIT({\"ltv\",\"rr\";1,0.5;1,0.5;1,1.2;1,1.2})),1)",
        "Put each model table in cells, and refer to those." + REPORT);
    add(
        18,
        "A handle works after reopening (see below)",
        0.25,
        "LGD_TWOSTAGE(probe_model,1+0*touch)",
        "Press Ctrl+Alt+F9 after opening a workbook.");
    add(
        19,
        "All threads share the handles",
        4,
        Parts.summary("probe_model", "n"),
        "Turn off multi-threaded calculation." + REPORT);
    add(
        20,
        "The wizard shows help (see below)",
        "yes",
        inExcel("wizard_shows_help"),
        "Use the manual's function reference. Results are not affected.");
  }

  private void write(Template book) {
    Page page =
        book.page(
            "Probes",
            "Probes of Excel and Jinx",
            "Enable editing, then press Ctrl+Alt+F9. Until the line below names your own program,"
                + " these are only the results saved when the file was built.",
            "26 42 16 17 15 58");
    page.output(
        "host",
        "Calculated by",
        "IFERROR(RECOUP_VERSION(),\"nothing: the add-in is not loaded\")",
        TEXT,
        "");
    page.heading("Probes");
    page.table(
        "probe",
        given("number", "Assumption", TEXT, column(Probe::number)),
        given("what", "Probe", TEXT, column(Probe::what)),
        given("wanted", "Wanted", GENERAL, column(Probe::wanted)),
        given(
            "got",
            "Got",
            GENERAL,
            column(probe -> "{=IFERROR(" + probe.formula + ",\"an error\")}")),
        each(
            "result",
            "Result",
            TEXT,
            "IF(OR([got]=\""
                + NOT_APPLICABLE
                + "\",[got]=\"not"
                + " tried\"),[got],IF(IFERROR(IF(ISNUMBER([wanted]),ABS([got]-[wanted])<0.000001,[got]=[wanted]),FALSE),\"pass\",\"FAIL\"))"),
        given("remedy", "If it fails", TEXT, column(Probe::remedy)));
    page.verdicts("probe_result");
    page.warn(
        "SUMPRODUCT((probe_result=\"FAIL\")*1)>0",
        "A probe fails. Start with the first: later ones may fail because of it.");
    byHand(page);
    cellsToRead(page);
  }

  private static void byHand(Page page) {
    page.heading("By hand");
    page.input(
        "touch",
        "18: reopening",
        1,
        GENERAL,
        Rule.number(0, 1e9),
        "Save, close Excel, reopen, change this number, and look at probe 18 again.");
    page.input(
        "wizard_shows_help",
        "20: the wizard shows help",
        "not tried",
        GENERAL,
        Rule.oneOf("not tried", "yes", "no"),
        "Insert LEASE_BREAKEVEN with the fx button. Does each of its seven arguments have help?");
    page.input(
        "run_all",
        "Excel's probes in any host",
        "no",
        GENERAL,
        Rule.oneOf("no", "yes"),
        "Some are bound to fail outside Excel.");
  }

  private static void cellsToRead(Page page) {
    page.heading("Cells that the probes read");
    page.output(
        "as_excel",
        "Excel's probes run",
        "IF(OR(run_all=\"yes\",ISERROR(SEARCH(\"host: LibreOffice\",host))*ISERROR(SEARCH(\"host:"
            + " headless\",host))=1),1,0)",
        WHOLE,
        "");
    page.input("a_date", "A date", LocalDate.of(2008, 2, 1), MONTH, Rule.date(), "");
    page.input("nothing", "A blank", "", GENERAL, Rule.ANY, "Leave it blank.");
    page.output("two", "A number", "2", GENERAL, "");
    page.nameLastValues(2, "nothing_and_two");
    page.output("an_error", "An error, in Excel", inExcel("NA()"), GENERAL, "This error is meant.");
    page.nameLastValues(2, "two_and_error");
    page.output(
        "probe_model",
        "A handle",
        "RECOUP_MODEL(LGD_TWOSTAGE_FIT({\"ltv\",\"rr\";1,0.5;1,0.5;1,1.2;1,1.2}))",
        TEXT,
        "");
    page.heading("Sales, one of them with that error");
    page.table(
        "gappy",
        given("ltv", "LTV", GENERAL, 1, 1, 1, 1),
        given("rr", "RR", GENERAL, 0.5, 0.6, 1.2, "=an_error"));
    page.heading("An array with a blank row");
    page.block("mixed", 1, "{1,\"a\"}", TEXT, TEXT);
  }

  private static void families(Checks checks) {
    checks.exact(
        "Collateral index: the Civic bought at 27,000",
        14_079,
        "VE_INDEXVALUE({0.5,-182.8272,22090.56},72,27000)",
        0.5);
    checks.exact(
        "Residual value: a 2008 model's age in February 2008",
        13,
        "AUTOCYCLE_AGE(2008,\"2008-02\")",
        0);
    checks.exact(
        "Residual value: the Prius's vintage term a year on, by arithmetic",
        "=0.49*-0.04",
        "AUTOCYCLE_VINTAGE(-0.04,0,1)",
        1e-9);
    checks.exact(
        "Leases: the Jeep's payment, from inputs rounded to dollars",
        292.61,
        "LEASE_BREAKEVEN(17726,9137,36,0.0475)",
        0.02);
    checks.exact(
        "Two-stage LGD: naive LGD at an exposure of 90", 0.11, "LGD_NAIVE(0.9,0.8)", 0.005);
    checks.exact(
        "LGD chain: Model I, by arithmetic on its coefficients",
        "=0.199332076-0.000381212*24+0.001188566*35-0.000010878*700",
        "LGD_PERFORMING(24,35,700)",
        1e-9);
    checks.exact("LGD chain: Model III, by arithmetic", 0.304259, "LGD_CHARGEOFF(0,35,700)", 5e-7);
    checks.illustrative(
        "Residual value: the bundled DEMO model loads, and a Jeep loses value",
        "falls",
        "AUTOCYCLE_PTM(\"DEMO\",\"2014 Jeep Wrangler\",\"2019-01\")-AUTOCYCLE_PTM(\"DEMO\",\"2014"
            + " Jeep Wrangler\",\"2016-01\")",
        false);
    checks.exact("Risk index: loan 285", 0.31, "RISKINDEX(48,655)", 0.005);
    checks.exact(
        "Lease desk: a quote's payment, by arithmetic",
        "=(38000-23200)/36+(38000+23200)*0.002",
        FormulaText.pick(
            "LEASE_QUOTE(\"price=38000; msrp=40000; residual_share=0.58; term=36;"
                + " money_factor=0.002\")",
            "monthly_payment",
            2),
        0.005);
    checks.exact(
        "Lease book: the contract residuals of two leases, by arithmetic",
        "=12000+13000",
        "INDEX(LEASE_BOOKLOSS(\"DEMO\",{\"make\",\"model\",\"year\",\"maturity\",\"residual\";\"Honda\",\"Accord\",2014,\"2017-06\",12000;\"Honda\",\"Accord\",2015,\"2018-06\",13000},\"as_of=2016-01;"
            + " paths=1000\"),2,4)",
        0);
    checks.exact(
        "Validation: the AUC when three pairs in four are in order",
        0.75,
        FormulaText.pick("PD_VALIDATE({0;0;1;1},{0.1;0.3;0.2;0.4})", "auc", 2),
        1e-9);
    checks.exact(
        "Scoring a table: the LGD when half of the sales lose half",
        0.25,
        "INDEX(RECOUP_SCORE(probe_model,{\"ltv\";1}),2,1)",
        1e-9);
    checks.exact(
        "Credit models: Frye and Jacobs's downturn LGD, by their formula",
        0.41487,
        "LGD_DOWNTURN(0.15,0.08,0.4,0.2)",
        5e-7);
    checks.exact(
        "Allowance: a loan with one month left, by arithmetic",
        "=1000*(1-0.88^(1/12))*0.5",
        "INDEX(ECL_SUMMARY({\"balance\",\"apr\",\"remaining_term\";1000,0,1},\"pd=0.12;"
            + " lgd=0.5\"),2,5)",
        1e-9);
    checks.exact("General: rows of a block, by count", 3, "ROWS(RECOUP_BLOCK(1,3,2))", 0);
  }

  private void add(int number, String what, Object wanted, String formula, String remedy) {
    probes.add(new Probe(number, what, wanted, formula, remedy));
  }

  private List<?> column(Function<Probe, Object> part) {
    return probes.stream().map(part).toList();
  }

  private static String inExcel(String formula) {
    return "IF(as_excel=1," + formula + ",\"" + NOT_APPLICABLE + "\")";
  }

  private static String yes(String condition) {
    return "IF(" + condition + ",\"yes\",\"no\")";
  }

  private static String has(String text, String part) {
    return yes("ISNUMBER(SEARCH(\"" + part + "\"," + text + "))");
  }

  /** Counts the errors in an array, and adds 10 if there is nothing else. */
  private static String errors(String array) {
    return "SUM(IF(ISERROR(" + array + "),1,0))+IF(ISNUMBER(INDEX(" + array + ",1,1)),0,10)";
  }
}
