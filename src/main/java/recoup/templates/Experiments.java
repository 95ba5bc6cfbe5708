package recoup.templates;

import static recoup.layout.Format.DEC2;
import static recoup.layout.Format.DEC3;
import static recoup.layout.Format.MONTH;
import static recoup.layout.Format.TEXT;
import static recoup.layout.Format.WHOLE;
import static recoup.layout.PageColumn.array;
import static recoup.layout.PageColumn.each;
import static recoup.layout.PageColumn.given;
import static recoup.layout.PageColumn.typed;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import recoup.layout.Chart;
import recoup.layout.Format;
import recoup.layout.Page;
import recoup.layout.PageColumn;
import recoup.layout.Rule;
import recoup.layout.Template;
import recoup.templates.parts.Findings;

/** A sheet of published experiments: cars, and their paths on the DEMO model from 2016 to 2019. */
final class Experiments {

  static final int MONTHS = 48;

  private final Template book;
  private final String name;
  private final Page page;
  private final List<String> keys = new ArrayList<>();
  private final List<List<?>> cars = new ArrayList<>();

  private Experiments(Template book, String sheet, String title) {
    this.book = book;
    this.name = sheet.toLowerCase(Locale.ROOT);
    this.page =
        book.page(
            sheet,
            title,
            "Published experiments, run on the synthetic DEMO model. Prices are shares of MSRP"
                + " (PTM).",
            "54 11 15 11 10 11 13 12 9*4");
  }

  static void usage(Template book) {
    Experiments sheet = new Experiments(book, "Usage", "How use wears a car's price");
    sheet.car("tundra", "2013 Toyota Tundra", "", "STABLE", "BASELINE");
    sheet.car("tundra_more", "2013 Toyota Tundra", "", "INCREASING", "BASELINE");
    sheet.car("civic", "2005 Honda Civic", "", "PARKED", "BASELINE");
    sheet.car("civic_more", "2005 Honda Civic", "", "INCREASING", "BASELINE");
    sheet.car("turbo", "2013 Ford Explorer", "induction=turbo", "INCREASING", "BASELINE");
    sheet.car("plain", "2013 Ford Explorer", "induction=standard", "PARKED", "BASELINE");
    sheet.car("legacy", "2014 Subaru Legacy", "", "STABLE", "BASELINE");
    sheet.car("legacy_parked", "2014 Subaru Legacy", "", "PARKED", "BASELINE");
    sheet
        .findings()
        .negative(
            "Tundra after four years: increasing less stable use",
            -0.2,
            sheet.gap("tundra_more", "tundra", 48))
        .level("Civic at the start", 0.13, sheet.at("civic", 1))
        .level("Civic after four years, parked", 0.053, sheet.at("civic", 48))
        .level("Civic after four years, increasing use", 0.02, sheet.at("civic_more", 48))
        .positive(
            "Civic after four years: parked less increasing use",
            0.033,
            sheet.gap("civic", "civic_more", 48))
        .positive(
            "Explorer at the start: turbo less non-turbo", 0.05, sheet.gap("turbo", "plain", 1))
        .negative(
            "Explorer after a year: turbo driven less non-turbo parked",
            "overtaken",
            sheet.gap("turbo", "plain", 12))
        .positive(
            "Legacy after four years: parked less stable use",
            0.1,
            sheet.gap("legacy_parked", "legacy", 48))
        .write(sheet.page, DEC3);
    sheet.page.charts(
        sheet.chart("2013 Tundra", "tundra", "tundra_more"),
        sheet.chart("2005 Civic", "civic", "civic_more"));
    sheet.page.charts(
        sheet.chart("2013 Explorer", "plain", "turbo"),
        sheet.chart("2014 Legacy", "legacy_parked", "legacy"));
    sheet.figures();
  }

  static void oil(Template book) {
    Experiments sheet = new Experiments(book, "Oil", "Who gains when gas spikes");
    sheet.pair("corolla", "2013 Toyota Corolla", "", "OIL");
    sheet.pair("prius", "2010 Toyota Prius", "", "OIL");
    sheet.pair("f150", "2009 Ford F-150", "", "OIL");
    sheet.pair("volt", "2014 Chevrolet Volt", "", "OIL");
    sheet.pair("explorer", "2012 Ford Explorer", "", "OIL");
    sheet
        .findings()
        .level("Corolla at the start", 0.4, sheet.at("corolla", 1))
        .level("Prius at the start", 0.4, sheet.at("prius", 1))
        .level("F-150 at the start", 0.4, sheet.at("f150", 1))
        .positive(
            "In the spike: the Prius's gain less the Corolla's",
            "gains most",
            sheet.effect("prius", 12) + "-" + sheet.effect("corolla", 12))
        .level(
            "In the spike: the Corolla's change from the start",
            "holds",
            sheet.at("corolla_hit", 12) + "-" + sheet.at("corolla", 1))
        .negative("In the spike: the F-150 against its baseline", "falls", sheet.effect("f150", 12))
        .negative("At the start: Volt less Explorer", -0.15, sheet.gap("volt", "explorer", 1))
        .positive(
            "In the spike: Volt less Explorer",
            "they swap",
            sheet.gap("volt_hit", "explorer_hit", 12))
        .negative(
            "A year later: Volt less Explorer",
            "and back",
            sheet.gap("volt_hit", "explorer_hit", 24))
        .level(
            "At baseline: years until the Volt passes",
            "under 2",
            "SUMPRODUCT((oil_path_volt<oil_path_explorer)*1)/12")
        .positive(
            "At baseline after four years: Volt less Explorer",
            "has passed",
            sheet.gap("volt", "explorer", 48))
        .write(sheet.page, DEC3);
    sheet.page.charts(
        sheet.stress("2013 Corolla and 2010 Prius", "corolla", "prius"),
        sheet.stress("2013 Corolla and 2009 F-150", "corolla", "f150"));
    sheet.page.charts(
        sheet.stress("2010 Prius and 2009 F-150", "prius", "f150"),
        sheet.stress("2014 Volt and 2012 Explorer", "volt", "explorer"));
    sheet.figures();
  }

  static void segments(Template book) {
    Experiments sheet =
        new Experiments(book, "Segments", "Luxury in a recession, and hybrids in a spike");
    sheet.pair("sl", "2012 Mercedes-Benz SL", "", "RECESSION");
    sheet.pair("camry", "2010 Toyota Camry", "", "RECESSION");
    sheet.pair("hybrid", "2012 Toyota Camry", "fuel=hybrid", "OIL");
    sheet.pair("gas", "2012 Toyota Camry", "fuel=gas", "OIL");
    sheet
        .findings()
        .level("SL at the start", 0.45, sheet.at("sl", 1))
        .level("2010 Camry at the start", 0.45, sheet.at("camry", 1))
        .negative(
            "Two years into the recession: the SL against its baseline",
            "drops",
            sheet.effect("sl", 24))
        .positive(
            "The size of that move less the 2010 Camry's",
            "larger",
            "ABS" + sheet.effect("sl", 24) + "-ABS" + sheet.effect("camry", 24))
        .positive(
            "2012 Camry at the start: hybrid less gas", "higher", sheet.gap("hybrid", "gas", 1))
        .positive(
            "In the spike: the hybrid's gain less the gas Camry's",
            "gains more",
            sheet.effect("hybrid", 12) + "-" + sheet.effect("gas", 12))
        .write(sheet.page, DEC3);
    sheet.page.charts(
        sheet.stress("2012 SL and 2010 Camry", "sl", "camry"),
        sheet.stress("2012 Camry, hybrid and gas", "hybrid", "gas"));
    sheet.figures();
  }

  /** The columns {@code date} and {@code year}, month by month from January 2016. */
  static List<PageColumn> calendar(int months) {
    return List.of(
        given(
            "date",
            "Month",
            MONTH,
            IntStream.range(0, months).mapToObj(LocalDate.of(2016, 1, 1)::plusMonths).toList()),
        each("year", "Year", DEC2, "YEAR([date])+(MONTH([date])-1)/12"));
  }

  static Chart overYears(String title, String y, Format format) {
    return Chart.of(title, "Start of year", WHOLE, y, format).across(2016, 2020, 1);
  }

  /** {@code vehicle} is a year, a make and a model; {@code feature} is blank or label=value. */
  private void car(String key, String vehicle, String feature, String usage, String scenario) {
    List<String> words = Splitter.on(' ').limit(3).splitToList(vehicle);
    String level = feature.substring(feature.indexOf('=') + 1);
    String how = usage.equals("STABLE") && !name.equals("usage") ? scenario : usage;
    keys.add(key);
    cars.add(
        List.of(
            (words.get(2) + " " + level).trim() + ", " + how.toLowerCase(Locale.ROOT),
            Integer.valueOf(words.get(0)),
            words.get(1),
            words.get(2),
            feature.startsWith("fuel") ? level : "",
            feature.startsWith("induction") ? level : "",
            usage,
            scenario));
  }

  /** A car at baseline, and as {@code key_hit} under a stress. */
  private void pair(String key, String vehicle, String feature, String scenario) {
    car(key, vehicle, feature, "STABLE", "BASELINE");
    car(key + "_hit", vehicle, feature, "STABLE", scenario);
  }

  private Findings findings() {
    return new Findings(book, name + "_finding");
  }

  private String at(String key, int month) {
    return "INDEX(" + path(key) + "," + month + ")";
  }

  private String gap(String key, String other, int month) {
    return "(" + at(key, month) + "-" + at(other, month) + ")";
  }

  private String effect(String key, int month) {
    return gap(key + "_hit", key, month);
  }

  private String path(String key) {
    return name + "_path_" + key;
  }

  private Chart chart(String title, String first, String second) {
    return overYears(title, "PTM", DEC2).lines(path("year"), path(first), path(second));
  }

  private Chart stress(String title, String first, String second) {
    return chart(title, first, second)
        .dashed(path("year"), path(first + "_hit"), path(second + "_hit"));
  }

  private void figures() {
    String table = name + "_car";
    IntFunction<List<?>> field = index -> cars.stream().map(car -> car.get(index)).toList();
    page.heading("The cars, each at the published average mileage in January 2016");
    String label =
        "=IF([year]&[make]&[model]&[fuel]&[induction]&[usage]&[scenario]=\"%s\",\"%s\",\"Changed:"
            + " \"&[model])";
    List<String> labels =
        cars.stream()
            .map(car -> label.formatted(Joiner.on("").join(car.subList(1, car.size())), car.get(0)))
            .toList();
    page.warn(
        "COUNTIF(" + table + "_label,\"Changed*\")>0",
        "A car has been changed, but the findings and the charts' titles name the published ones.");
    page.table(
        table,
        given("label", "Path", TEXT, labels),
        typed("year", "Model year", WHOLE, Rule.whole(1997, 2030), field.apply(1)),
        typed("make", "Make", TEXT, Rule.ANY, field.apply(2)),
        typed("model", "Model", TEXT, Rule.ANY, field.apply(3)),
        typed("fuel", "Fuel", TEXT, Rule.ANY, field.apply(4)),
        typed("induction", "Induction", TEXT, Rule.ANY, field.apply(5)),
        typed("usage", "Usage", TEXT, ResidualBook.USAGES, field.apply(6)),
        typed("scenario", "Scenario", TEXT, ResidualBook.SCENARIOS, field.apply(7)));
    List<PageColumn> columns = new ArrayList<>(calendar(MONTHS));
    for (int i = 0; i < keys.size(); i++) {
      String formula =
          "AUTOCYCLE_PTM(\"DEMO\",AUTOCYCLE_VEHICLE(INDEX(~,1,0),INDEX(~,%s,0))&\"; as_of=2016-01\",%s,INDEX(~_scenario,%s),INDEX(~_usage,%3$s))"
              .replace("~", table)
              .formatted(i + 2, path("date"), i + 1);
      columns.add(array(keys.get(i), "=INDEX(" + table + "_label," + (i + 1) + ")", DEC3, formula));
    }
    page.heading("Their paths");
    page.makeNextRowTall(3);
    page.table(name + "_path", columns.toArray(PageColumn[]::new));
  }
}
