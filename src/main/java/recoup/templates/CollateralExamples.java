package recoup.templates;

import static recoup.layout.Format.GENERAL;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;
import static recoup.layout.PageColumn.typed;

import java.util.List;
import recoup.layout.Chart;
import recoup.layout.Page;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.templates.parts.Parts;

/** The published examples in {@code collateral-index.xlsx}. */
final class CollateralExamples {

  private CollateralExamples() {}

  static void examples(Template book) {
    Page page =
        book.page(
            "Examples",
            "The published examples",
            "The example curve, and three Honda Civics at 72 months. A curve is a·t² + b·t + c,"
                + " with t the age in months.",
            "30 14*4 30 14*4");
    Rule any = Rule.number(-1e6, 1e6);
    page.split(
        5,
        () -> {
          page.heading("The example curve");
          page.input("example_a", "a", 0.5, GENERAL, any, "");
          page.input("example_b", "b", -100, GENERAL, any, "");
          page.input("example_c", "c", 30_000, GENERAL, any, "the value when new");
          page.nameLastValues(3, "example_curve");
          page.result(
              "example_72", "Value at 72 months", "VE_INDEXVALUE(example_curve,72)", MONEY, "");
          page.result(
              "example_120",
              "Value at 120 months",
              "VE_INDEXVALUE(example_curve,120)",
              MONEY,
              "held flat from its lowest point");
        },
        () -> {
          page.heading("The Civic's curve, reconstructed");
          page.input(
              "civic_a", "a", 0.5, GENERAL, any, "our choice: the coefficients were not published");
          page.input(
              "civic_b",
              "b",
              -182.8272,
              GENERAL,
              any,
              "b and c put the curve through the two points");
          page.input("civic_c", "c", 22_090.56, GENERAL, any, "that the published values imply");
          page.nameLastValues(3, "civic_curve");
          page.input("civic_age", "Age now", 72, WHOLE, Parts.MONTHS, "months");
        });
    civics(book, page);
  }

  private static void civics(Template book, Page page) {
    page.heading("Three Civics");
    page.table(
        "civics",
        given(
            "case",
            "Car",
            TEXT,
            "Bought new, above average",
            "Bought new, below average",
            "Original value unknown"),
        typed("paid", "Original value", MONEY, Parts.AMOUNT.orBlank(), List.of(27_000, 21_000)),
        each(
            "value",
            "Value now",
            MONEY,
            "VE_INDEXVALUE(civic_curve,civic_age,IF([paid]=\"\",\"\",[paid]))"),
        given("published", "Published", MONEY, 14_079, 10_950, 11_519));
    page.charts(
        byAge("The example curve").lines("path_age", "path_example"),
        byAge("Each Civic keeps its place beside the average")
            .lines("path_age", "path_average", "path_high", "path_low"));
    page.heading("The charts' figures");
    page.table(
        "path",
        steps("age", "Age (months)", WHOLE, 0, 6, 21),
        array("example", "Example curve", MONEY, "VE_INDEXVALUE(example_curve,path_age)"),
        array("average", "Average Civic", MONEY, "VE_INDEXVALUE(civic_curve,path_age)"),
        array(
            "high",
            "Above average",
            MONEY,
            "VE_INDEXVALUE(civic_curve,path_age,INDEX(civics_paid,1))"),
        array(
            "low",
            "Below average",
            MONEY,
            "VE_INDEXVALUE(civic_curve,path_age,INDEX(civics_paid,2))"));

    book.checks().exact("Example curve at 72 months, by arithmetic", 25_392, "example_72", 1e-6);
    book.checks()
        .exact("Example curve at 120 months, held flat from 100", 25_000, "example_120", 1e-6);
    List<String> cases = List.of("bought at 27,000", "bought at 21,000", "original value unknown");
    for (int i = 1; i <= 3; i++) {
      book.checks()
          .exact(
              "Civic at 72 months, " + cases.get(i - 1) + " (reconstructed curve)",
              "=INDEX(civics_published," + i + ")",
              "INDEX(civics_value," + i + ")",
              0.5);
    }
  }

  static void tail(Template book) {
    Page page =
        book.page(
            "Tail",
            "Past the oldest age in the data",
            "Past t_max, the oldest age fitted, value is multiplied each month by 0.905 +"
                + " 0.0002·t_max. That is steep, so the Loans sheet flags every row in the tail.");
    page.heading("The Civic's curve, with a short and a long history");
    page.table(
        "history",
        given("case", "History", TEXT, "Short", "Long"),
        given("a", "a", GENERAL, "=civic_a", "=civic_a"),
        given("b", "b", GENERAL, "=civic_b", "=civic_b"),
        given("c", "c", GENERAL, "=civic_c", "=civic_c"),
        typed("oldest", "t_max, in months", WHOLE, Rule.whole(12, 240), List.of(48, 120)),
        each(
            "loss",
            "Lost in a year of tail",
            PERCENT,
            "1-VE_INDEXVALUE([a]:[oldest],[oldest]+12)/VE_INDEXVALUE([a]:[oldest],[oldest])"));
    page.charts(
        byAge("The tail for a short and a long history")
            .lines("tail_age", "tail_short", "tail_long"));
    page.heading("The chart's figures");
    String value = "VE_INDEXVALUE(INDEX(history_a,%1$s):INDEX(history_oldest,%1$s),tail_age)";
    page.table(
        "tail",
        steps("age", "Age (months)", WHOLE, 0, 6, 31),
        array("short", "Short history", MONEY, value.formatted(1)),
        array("long", "Long history", MONEY, value.formatted(2)));
    book.checks()
        .exact(
            "A year of the long history's tail, by the published rule",
            "=1-(0.905+0.0002*INDEX(history_oldest,2))^12",
            "INDEX(history_loss,2)",
            1e-9);
  }

  static Chart byAge(String title) {
    return Chart.of(title, "Age (months)", WHOLE, "Value", MONEY).up(0, Double.NaN);
  }
}
