package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.DEC4;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;

import java.util.Map;
import java.util.stream.IntStream;
import recoup.layout.Chart;
import recoup.layout.Format;
import recoup.layout.FormulaText;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.sample.SyntheticOutcomes;
import recoup.table.grid.Grid;
import recoup.templates.parts.Parts;

/** The sheets of {@code risk-index.xlsx} that fit a spec to the user's defaults. */
final class FittedIndexPages {
  private static final int SAMPLE = 1200;
  private static final String MODEL = "index_model";

  private FittedIndexPages() {}

  static void add(Template book) {
    fit(book);
    outcomes(book);
  }

  private static void outcomes(Template book) {
    Page page =
        book.page(
            "Outcomes",
            "Your past loans, with their outcomes",
            "Paste up to 10,000 loans that were watched for the same length of time. Give LTV in"
                + " points, such as 95, and 1 for a default or else 0.",
            "14*5 30");
    Grid loans = Grid.copyOf(new SyntheticOutcomes(SAMPLE, 1));
    page.pasteOverSample(
        "past",
        Parts.FIT_ROWS,
        typed(
            "id",
            "Loan",
            TEXT,
            Rule.ANY,
            IntStream.rangeClosed(1, SAMPLE).mapToObj(i -> "P" + i).toList()),
        typed(
            "ltv",
            "LTV",
            WHOLE,
            Rule.number(0, 1000),
            Parts.column(loans, "ltv").stream().map(x -> Math.rint(100 * (Double) x)).toList()),
        Parts.filled(loans, "fico", "FICO", WHOLE, Parts.FICO),
        typed(
            "defaulted",
            "Defaulted",
            WHOLE,
            Rule.whole(0, 1),
            Parts.column(loans, "outcome").stream()
                .map(word -> word.equals("default") ? 1 : 0)
                .toList()),
        array("published", "Published index", DEC3, "RISKINDEX(past_ltv,past_fico,\"POINTS\")"));
    page.warn(
        "AND(COUNT(past_ltv)>0,MAX(past_ltv)<=10)",
        "The LTVs look like ratios: give them in points, such as 95.");
  }

  private static void fit(Template book) {
    Page page =
        book.page(
            "Fitted",
            "A spec fitted to your defaults, beside the published one",
            "The S-curves and weights that best predict the Outcomes sheet, with PD ="
                + " logistic(alpha + beta·index). For other metrics, use the command Fit risk"
                + " index.",
            "30 14*8");
    page.cautionWhileSynthetic(Map.of("Outcomes", "past_sample"));
    page.warnWith("Outcomes");
    page.heading("Fit");
    Parts.handle(
        page, MODEL, "RISKINDEX_FIT(past_data)", "The fit failed on the Outcomes sheet's rows.");
    page.output("past_defaults", "Defaults", Parts.summary(MODEL, "defaults"), COUNT, "");
    page.result(
        "published_auc",
        "AUC of the published settings",
        FormulaText.pick("PD_VALIDATE(past_defaulted,past_published)", "auc", 2),
        DEC3,
        "0.5 is chance, and 1 ranks every default first");
    page.result(
        "fitted_auc",
        "AUC of the fitted spec",
        Parts.summary(MODEL, "auc"),
        DEC3,
        "on the loans fitted, so a little flattering");
    page.output("fitted_alpha", "alpha", Parts.summary(MODEL, "alpha"), DEC4, "");
    page.output("fitted_beta", "beta", Parts.summary(MODEL, "beta"), DEC4, "");
    specs(page);
    page.charts(
        Chart.of("LTV's S-curve", "LTV", WHOLE, "Risk", DEC2)
            .lines("along_ltv", "along_s1", "along_s2")
            .up(0, 1),
        Chart.of("FICO's S-curve", "FICO", WHOLE, "Risk", DEC2)
            .lines("along_fico", "along_s3", "along_s4")
            .across(450, 850, 100)
            .up(0, 1));
    Parts.fitLog(page, MODEL, true);
    page.heading("The charts' figures");
    page.table(
        "along",
        steps("ltv", "LTV", WHOLE, 0, 5, 41),
        each("s1", "Published", DEC3, risk(1, "ltv")),
        each("s2", "Fitted", DEC3, risk(2, "ltv")),
        steps("fico", "FICO", WHOLE, 450, 10, 41),
        each("s3", "Published", DEC3, risk(3, "fico")),
        each("s4", "Fitted", DEC3, risk(4, "fico")));
  }

  private static void specs(Page page) {
    page.heading("The two specs");
    page.table(
        "both",
        given(
            "name",
            "Metric",
            TEXT,
            "LTV, published",
            "LTV, fitted",
            "FICO, published",
            "FICO, fitted"),
        setting("safest", "Safest", WHOLE, 2),
        setting("riskiest", "Riskiest", WHOLE, 3),
        setting("xu", "Risky place", DEC3, 4),
        setting("yu", "Risk at risky point", DEC3, 5),
        setting("xv", "Safe place", DEC3, 6),
        setting("yv", "Risk at safe point", DEC3, 7),
        given("weight", "Weight", PERCENT, 0.5, fitted("ltv", 8), 0.5, fitted("fico", 8)));
  }

  private static PageColumn setting(String key, String header, Format format, int column) {
    String published = "=INDEX(setting_" + key;
    return given(
        key,
        header,
        format,
        published + ",1)",
        fitted("ltv", column),
        published + ",2)",
        fitted("fico", column));
  }

  private static String fitted(String metric, int column) {
    return "=" + Parts.lookup(MODEL, "spec", metric, column);
  }

  /** The height of one row's S-curve: its logit runs straight through the two points. */
  private static String risk(int row, String metric) {
    String place = "MAX(0,MIN(1,([" + metric + "]-#safest)/(#riskiest-#safest)))";
    String logit = "LN(#yv/(1-#yv))+(" + place + "-#xv)/(#xu-#xv)*LN(#yu/(1-#yu)*(1-#yv)/#yv)";
    return ("1/(1+EXP(-(" + logit + ")))").replaceAll("#(\\w+)", "INDEX(both_$1," + row + ")");
  }
}
