package recoup.templates;

import static recoup.layout.Format.CENTS;
import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.MONEY;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.PERCENT;
import static recoup.layout.Format.PERCENT0;
import static recoup.layout.Format.PERCENT2;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.steps;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import recoup.layout.Chart;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.templates.parts.Findings;
import recoup.templates.parts.Parts;

/** The published study of a Jeep and a Lexus, in {@code lease-pricing.xlsx}. */
final class LeaseStudy {
  private static final String JEEP = vehicle(2);
  private static final String LEXUS = vehicle(3);

  private LeaseStudy() {}

  static void add(Template book) {
    payments(book);
    deciles(book);
    paths(book);
  }

  private static void payments(Template book) {
    Page page =
        book.page(
            "Payments",
            "The published study: payments",
            "Break-even payments for a 2014 Jeep Wrangler and a 2013 Lexus RX 350, from the"
                + " published values, paid at the end of each month. The end values at average"
                + " quality were not published, and are reconstructed.",
            "54 16*5");
    page.input("study_apr", "Rate", 0.0475, PERCENT2, Rule.fraction(), "a year");
    page.input("study_term", "Term", 36, WHOLE, Rule.whole(1, 120), "months");
    page.input("study_npv", "The second line's NPV", 5000, MONEY, Parts.AMOUNT, "in the charts");
    page.input(
        "study_gap",
        "The Lexus's end value over the Jeep's",
        4100,
        MONEY,
        Parts.AMOUNT,
        "at average quality; published as about this");
    List<String> cases =
        List.of(
            "Jeep, from the 60th to the 40th percentile of quality",
            "Lexus, from the 60th to the 40th percentile of quality",
            "Jeep at average quality",
            "Lexus at average quality");
    page.heading("Payments");
    page.table(
        "study",
        given("case", "Case", TEXT, cases),
        given("start", "Value now", MONEY, 17_726, 28_527, 17_110, 28_604),
        given("end", "On return", MONEY, 9137, 13_377, "=jeep_mean", "=jeep_mean+study_gap"),
        array(
            "payment",
            "Payment",
            CENTS,
            "LEASE_BREAKEVEN(study_start,study_end,study_term,study_apr)"),
        given("published", "Published", CENTS, 292.61, 505.30, 230, 470));
    for (int i = 1; i <= 4; i++) {
      book.checks()
          .exact(
              cases.get(i - 1)
                  + (i < 3
                      ? ": payment, from whole dollars"
                      : ": payment from a reconstructed end value, published as about this"),
              "=INDEX(study_published," + i + ")",
              "INDEX(study_payment," + i + ")",
              i < 3 ? 0.02 : 5);
    }
    page.charts(deposits("Jeep"), deposits("Lexus"));
    String deposit =
        "LEASE_DEPOSIT(trade_payment,INDEX(study_start,%1$s),INDEX(study_end,%1$s),study_term,study_apr,%2$s)";
    page.heading("The deposit that each payment needs, at average quality");
    page.table(
        "trade",
        steps("payment", "Payment", MONEY, 0, 50, 13),
        array("jeep", "Jeep, NPV 0", MONEY, deposit.formatted(3, 0)),
        array("jeep_gain", "=\"Jeep, NPV \"&study_npv", MONEY, deposit.formatted(3, "study_npv")),
        array("lexus", "Lexus, NPV 0", MONEY, deposit.formatted(4, 0)),
        array(
            "lexus_gain", "=\"Lexus, NPV \"&study_npv", MONEY, deposit.formatted(4, "study_npv")));
  }

  private static Chart deposits(String car) {
    String name = "trade_" + car.toLowerCase(Locale.ROOT);
    return Chart.of(car + ": deposit against payment", "Monthly payment", MONEY, "Deposit", MONEY)
        .lines("trade_payment", name, name + "_gain")
        .across(0, 600);
  }

  private static void deciles(Template book) {
    Page page =
        book.page(
            "Deciles",
            "The published study: deciles of price over MSRP",
            "The published deciles, and those of the synthetic DEMO model, which are only"
                + " illustrative.",
            "26 13*8");
    page.input("jeep_msrp", "The Jeep's MSRP", 22_395, MONEY, Rule.number(1, 1e7), "");
    page.input("lexus_msrp", "The Lexus's MSRP", 40_710, MONEY, Rule.number(1, 1e7), "");
    page.output(
        "jeep_mean",
        "The Jeep's mean in 2019",
        "AVERAGE(decile_jeep_late)*jeep_msrp",
        MONEY,
        "of the published deciles");
    String ours = "AUTOCYCLE_PTM(\"DEMO\",%s,DATE(%s,1,1),\"BASELINE\",15000,decile_rank)";
    page.heading("Deciles, each January");
    page.table(
        "decile",
        steps("rank", "Percentile of quality", PERCENT0, 0.1, 0.1, 9),
        published("jeep", "Jeep 2016", 498, 577, 639, 695, 745, 792, 833, 877, 930),
        published("jeep_late", "Jeep 2019", 231, 292, 349, 408, 469, 534, 601, 684, 800),
        published("lexus", "Lexus 2016", 610, 639, 658, 671, 685, 701, 721, 745, 790),
        published("lexus_late", "Lexus 2019", 283, 308, 326, 329, 340, 354, 371, 394, 424),
        array("our_jeep", "Jeep 2016, synthetic", PERCENT, ours.formatted(JEEP, 2016)),
        array("our_jeep_late", "Jeep 2019, synthetic", PERCENT, ours.formatted(JEEP, 2019)),
        array("our_lexus", "Lexus 2016, synthetic", PERCENT, ours.formatted(LEXUS, 2016)),
        array("our_lexus_late", "Lexus 2019, synthetic", PERCENT, ours.formatted(LEXUS, 2019)));
    page.charts(spread("Jeep"), spread("Lexus"));
    for (String car : List.of("jeep", "lexus")) {
      String row = car.equals("jeep") ? ",1)" : ",2)";
      String what =
          (car.equals("jeep") ? "Jeep" : "Lexus")
              + ": the published %s decile times MSRP, against the published value %s";
      book.checks()
          .exact(
              what.formatted("6th", "now"),
              "=INDEX(study_start" + row,
              "INDEX(decile_" + car + ",6)*" + car + "_msrp",
              21);
      book.checks()
          .exact(
              what.formatted("4th", "on return"),
              "=INDEX(study_end" + row,
              "INDEX(decile_" + car + "_late,4)*" + car + "_msrp",
              21);
    }
    String width =
        "=INDEX(decile_%1$sjeep,9)-INDEX(decile_%1$sjeep,1)-INDEX(decile_%1$slexus,9)+INDEX(decile_%1$slexus,1)";
    book.checks()
        .illustrative(
            "The spread of the Jeep's deciles less that of the Lexus's",
            width.formatted(""),
            width.formatted("our_").substring(1),
            true);
  }

  private static PageColumn published(String key, String header, int... thousandths) {
    return given(
        key,
        header + ", published",
        PERCENT,
        Arrays.stream(thousandths).mapToObj(x -> x / 1000.0).toList());
  }

  private static Chart spread(String car) {
    String key = car.toLowerCase(Locale.ROOT);
    return Chart.of(
            car + ": price by quality",
            "Percentile of quality",
            PERCENT,
            "Price over MSRP",
            PERCENT)
        .lines("decile_rank", "decile_" + key, "decile_" + key + "_late")
        .dashed("decile_rank", "decile_our_" + key, "decile_our_" + key + "_late")
        .up(0, 1);
  }

  private static void studyCars(Page page) {
    LocalDate start = LocalDate.of(2016, 1, 1);
    page.table(
        "pair",
        given("make", "Make", TEXT, "Jeep", "Lexus"),
        given("model", "Model", TEXT, "Wrangler", "RX 350"),
        given("year", "Model year", WHOLE, 2014, 2013),
        given("msrp", "MSRP", MONEY, "=jeep_msrp", "=lexus_msrp"),
        given("mileage", "Mileage", COUNT, 35_700, 35_700),
        given("read", "As of", MONTH, start, start),
        given("drive", "Drive", TEXT, "4WD", "AWD"),
        given("exterior", "Exterior", TEXT, "black", "white"),
        given("interior", "Interior", TEXT, "black", "tan"),
        given("region", "Region", TEXT, "Northeast", "West"));
  }

  private static String vehicle(int row) {
    return "AUTOCYCLE_VEHICLE(INDEX(pair,1,0),INDEX(pair," + row + ",0))";
  }

  private static void paths(Template book) {
    Page page =
        book.page(
            "Paths",
            "The published study: value by scenario",
            "Both cars at 15,000 miles a year, on the synthetic DEMO model.",
            "50 12*9");
    studyCars(page);
    String gap = "INDEX(path_lexus_baseline,%1$s)-INDEX(path_jeep_baseline,%1$s)";
    String fall =
        "SUMPRODUCT(path_lexus_baseline-path_lexus_%1$s-path_jeep_baseline+path_jeep_%1$s)/ROWS(path_date)";
    new Findings(book, "path_finding")
        .level("Lexus less Jeep, at the start", 11_494, gap.formatted(1))
        .level("Lexus less Jeep, at three years", 4100, gap.formatted(37))
        .level("Lexus less Jeep, at four years", 2626, gap.formatted(49))
        .negative(
            "The gap at four years less that at the start",
            -8868,
            gap.formatted(49) + "-(" + gap.formatted(1) + ")")
        .level("The Lexus, a year into the recession", 16_825, "INDEX(path_lexus_recession,13)")
        .positive(
            "Recession: the Lexus's mean fall less the Jeep's",
            "larger",
            fall.formatted("recession"))
        .positive("Oil: the Lexus's mean fall less the Jeep's", "larger", fall.formatted("oil"))
        .write(page, MONEY);
    List<PageColumn> columns = new ArrayList<>(Experiments.calendar(49));
    List<Chart> byScenario = new ArrayList<>();
    Chart jeep = Experiments.overYears("Jeep", "Value", MONEY).up(0, 30_000);
    Chart lexus = Experiments.overYears("Lexus", "Value", MONEY).up(0, 30_000);
    for (String scenario : List.of("Baseline", "Recession", "Oil")) {
      String key = scenario.toLowerCase(Locale.ROOT);
      String value = "AUTOCYCLE_VALUE(\"DEMO\",%s,path_date,\"" + scenario + "\",15000)";
      columns.add(array("jeep_" + key, "Jeep, " + key, MONEY, value.formatted(JEEP)));
      columns.add(array("lexus_" + key, "Lexus, " + key, MONEY, value.formatted(LEXUS)));
      byScenario.add(
          Experiments.overYears(scenario, "Value", MONEY)
              .lines("path_year", "path_jeep_" + key, "path_lexus_" + key)
              .up(0, 30_000));
      jeep.lines("path_year", "path_jeep_" + key);
      lexus.lines("path_year", "path_lexus_" + key);
    }
    page.charts(byScenario.toArray(Chart[]::new));
    page.charts(jeep, lexus);
    page.heading("The charts' figures");
    page.table("path", columns.toArray(PageColumn[]::new));
  }
}
