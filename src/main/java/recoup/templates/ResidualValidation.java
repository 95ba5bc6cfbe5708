package recoup.templates;

import static recoup.layout.Format.CENTS;
import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.headed;
import static recoup.layout.PageColumn.spill;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;

import com.google.common.collect.ImmutableSet;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import recoup.layout.Chart;
import recoup.layout.Format;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.model.residual.Method;
import recoup.sample.SyntheticMacro;
import recoup.sample.SyntheticSales;
import recoup.table.grid.Grid;
import recoup.templates.parts.Parts;

/** The validation sheets of {@code residual-forecast.xlsx}, and the sales behind them. */
final class ResidualValidation {
  private static final int SAMPLE = 6000;
  private static final int LINES = 400;
  private static final Object[] METHODS =
      Arrays.stream(Method.values()).map(Method::label).toArray();

  /** The challenger needs several sales of a model year each month, so the sample has few cars. */
  private static final ImmutableSet<Object> MODELS =
      ImmutableSet.of("Civic", "Camry", "F-150", "Explorer", "Prius");

  private static final ImmutableSet<Object> YEARS = ImmutableSet.of(2005.0, 2008.0, 2011.0);

  private ResidualValidation() {}

  static void add(Template book) {
    Page page =
        book.page(
            "Validation",
            "The methods compared",
            "All the methods are fitted to the Sales and Macro sheets up to the cut-off, and tested"
                + " on the later sales. An error is the actual less the forecast, as a share of"
                + " MSRP or in money. The published figures come from private data, so the"
                + " comparison is illustrative. Their challenger fitted better in sample; on the"
                + " synthetic sales ours does not.",
            "28 15*" + (1 + 2 * METHODS.length));
    page.cautionWhileSynthetic(Map.of("Sales", "sale_sample", "Macro", "economy_sample"));
    page.warnWith("Sales", "Macro");
    page.input("cutoff", "Last month to fit on", LocalDate.of(2014, 12, 1), MONTH, Rule.date(), "");
    page.output(
        "sales_left_out",
        "Sales left out",
        "SUMPRODUCT((test_sample&\"\"=\"left out\")*1,test_n)",
        COUNT,
        "the Errors sheet says why");
    allMethods(page);
    compare(book, page);
    page.charts(byHorizon("RMSE", "rmse"), byHorizon("Mean error", "me"));
    page.heading("The first 12 months of horizon: RMSE, then mean error");
    String figure = "INDEX(test_%s,MATCH(\"by horizon, \"&[@]&\" \"&[month],test_key,0))";
    page.table(
        "horizon",
        steps("number", "Point", WHOLE, 1, 1, 12),
        each(
            "month",
            "Horizon",
            WHOLE,
            "IFERROR(SMALL(test_horizon,MIN([number]*"
                + METHODS.length
                + ",COUNT(test_horizon))),0)"),
        each("rmse", "", DEC3, figure.formatted("rmse")).under(GENERAL, METHODS),
        each("me", "", DEC3, figure.formatted("me")).under(GENERAL, METHODS));
    page.warn(
        "COUNT(method_money)<" + METHODS.length,
        "A method could not be validated: see the notes on the Errors sheet, or the reasons on the"
            + " Checks sheet.");
    page.warn("sales_left_out>0", "Some sales are left out: the Errors sheet says why.");
    page.warn(
        "ISNUMBER(SEARCH(\"not shown\",INDEX(test_sample," + LINES + ")&\"\"))",
        "The Errors sheet has no room for every row: choose a later cut-off.");
    errors(book);
    sales(book);
    macro(book);
  }

  private static void errors(Template book) {
    Page page =
        book.page(
            "Errors",
            "The whole validation table",
            "What AUTOCYCLE_VALIDATE returns, with the rows that it left out and its notes.",
            "26 12 12 9 9 8*4 120 13*4");
    page.freezeNextRow();
    page.table(
        "test",
        LINES,
        each(
            "key",
            "Key",
            TEXT,
            "IF(LEN([method])=0,\"\",TRIM([sample]&\", \"&[method]&\" \"&[horizon]))"),
        headed(
            "sample",
            TEXT,
            "RECOUP_BLOCK(AUTOCYCLE_VALIDATE(sale_data,cutoff,economy_data,\"methods=ALL;"
                + " detail=TRUE\"),"
                + (LINES + 1)
                + ",13)"),
        spill("method", "", TEXT),
        spill("horizon", "", WHOLE),
        spill("n", "", COUNT),
        spill("r2", "", DEC3),
        spill("me", "", DEC3),
        spill("mae", "", DEC3),
        spill("rmse", "", DEC3),
        spill("note", "", TEXT),
        spill("me_money", "", MONEY),
        spill("mae_money", "", MONEY),
        spill("rmse_money", "", MONEY),
        spill("within_band", "", PERCENT0));
    page.printWhileFilled("test_sample");
  }

  private static void allMethods(Page page) {
    String figure = "INDEX(test_%s,MATCH(\"hold-out, \"&[name],test_key,0))";
    page.heading("Each method, on the sales after the cut-off");
    page.table(
        "method",
        given("name", "Method", TEXT, METHODS),
        each("n", "Sales forecast", COUNT, figure.formatted("n")),
        each("r2", "Variance explained", PERCENT0, figure.formatted("r2")),
        each("rmse", "Typical error, of MSRP", PERCENT, figure.formatted("rmse")),
        each("money", "Typical error, in money", MONEY, figure.formatted("rmse_money")),
        each("bias", "Mean error, in money", MONEY, figure.formatted("me_money")),
        each("band", "Within the 10-90% band", PERCENT0, figure.formatted("within_band")));
    page.text(
        "The typical error is the root mean square (RMSE). A sound band holds about 80% of the"
            + " sales.");
  }

  private static void compare(Template book, Page page) {
    List<String> rows =
        List.of(
            "in sample, champion",
            "in sample, challenger",
            "hold-out, champion",
            "hold-out, challenger");
    String figure = "INDEX(test_%s,MATCH([key],test_key,0))";
    page.heading("The two published methods on these sales, in shares of MSRP");
    page.table(
        "versus",
        given("key", "Sample", TEXT, rows),
        each("n", "Sales", COUNT, figure.formatted("n")),
        each("r2", "R²", DEC2, figure.formatted("r2")),
        each("me", "Mean error", DEC3, figure.formatted("me")),
        each("mae", "Mean absolute error", DEC3, figure.formatted("mae")),
        each("rmse", "RMSE", DEC3, figure.formatted("rmse")));
    page.heading(
        "Published, with 2015 held out; their RMSE grew from 0.081 to 0.086 over the year");
    page.table(
        "published",
        given("key", "Sample", TEXT, rows),
        given("n", "Sales", COUNT, 30_146_120, 30_146_120, 6_417_497, 6_417_497),
        given("r2", "R²", DEC2, 0.88, 0.90, 0.89, 0.87),
        given("me", "Mean error", DEC3, -0.004, -0.001, -0.006, 0.034),
        given("mae", "Mean absolute error", DEC3, 0.062, 0.055, 0.061, 0.066),
        given("rmse", "RMSE", DEC3, 0.083, 0.075, 0.084, 0.089));
    book.checks()
        .ofSample(
            "sale",
            "The challenger's hold-out RMSE less the champion's",
            "=INDEX(published_rmse,4)-INDEX(published_rmse,3)",
            "INDEX(versus_rmse,4)-INDEX(versus_rmse,3)",
            true);
    book.checks()
        .illustrative(
            "The champion's R² on the hold-out",
            "=INDEX(published_r2,3)",
            "INDEX(versus_r2,3)",
            true);
    book.checks()
        .illustrative(
            "The challenger's R² on the hold-out",
            "=INDEX(published_r2,4)",
            "INDEX(versus_r2,4)",
            true);
  }

  private static Chart byHorizon(String what, String key) {
    return Chart.of(what + " by horizon", "Months past the cut-off", WHOLE, what + ", in PTM", DEC3)
        .lines("horizon_month", "horizon_" + key);
  }

  private static void sales(Template book) {
    Page page =
        book.page(
            "Sales",
            "Sales to validate on",
            "Paste up to 20,000 auction sales. The columns from Make on may be left blank.",
            "12 11 11 12 11 13*3 14 12 10 10 14");
    List<Object[]> rows = new ArrayList<>();
    new SyntheticSales(Long.MAX_VALUE, 1)
        .scan(
            (number, cells) -> {
              if (number == 1 || (MODELS.contains(cells[6]) && YEARS.contains(cells[3]))) {
                rows.add(cells);
              }
              return rows.size() <= SAMPLE;
            });
    Grid sample = Grid.of(rows.toArray(Object[][]::new));
    List<PageColumn> columns = new ArrayList<>();
    columns.add(typed("date", "Sale date", MONTH, Rule.date(), dates(sample)));
    for (String header : List.of("Price", "MSRP", "Model year", "Mileage")) {
      columns.add(from(sample, header, header.endsWith("year") ? WHOLE : COUNT, Parts.AMOUNT));
    }
    for (String header :
        List.of("Make", "Model", "Region", "Segment", "Body", "Fuel", "Drive", "Sale type")) {
      columns.add(from(sample, header, TEXT, Rule.ANY));
    }
    page.pasteOverSample("sale", 20_000, columns.toArray(PageColumn[]::new));
  }

  private static void macro(Template book) {
    Page page =
        book.page(
            "Macro",
            "The economy behind the sales",
            "One row a month, in levels, from two years before the first sale.",
            "14 16*8");
    page.pasteOverSample("economy", 600, series(Grid.load(new SyntheticMacro(120, 1))));
  }

  /** The columns of a macro table, filled from a sample. */
  static PageColumn[] series(Grid sample) {
    List<PageColumn> columns = new ArrayList<>();
    columns.add(typed("date", "date", MONTH, Rule.date(), dates(sample)));
    IntStream.rangeClosed(1, 8)
        .forEach(i -> columns.add(from(sample, sample.get(0, i).toString(), CENTS, Parts.AMOUNT)));
    return columns.toArray(PageColumn[]::new);
  }

  private static PageColumn from(Grid sample, String header, Format format, Rule rule) {
    String key = header.toLowerCase(Locale.ROOT).replace(' ', '_');
    List<?> values =
        Parts.column(sample, key).stream()
            .map(cell -> cell instanceof Double x ? (Object) (Math.rint(100 * x) / 100) : cell)
            .toList();
    return typed(key, header, format, rule, values);
  }

  private static List<LocalDate> dates(Grid sample) {
    return Parts.column(sample, 0).stream()
        .map(text -> YearMonth.parse(text.toString().substring(0, 7)).atDay(1))
        .toList();
  }
}
