package recoup.report;

import com.google.common.collect.Range;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.core.LogSections;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.PlainNames;
import recoup.kinds.evidence.Target;
import recoup.layout.PrintedBook;
import recoup.layout.PrintedPage;
import recoup.layout.PrintedPage.Entry;
import recoup.report.study.Evidence;
import recoup.report.study.InputProfile;
import recoup.stats.Percentiles;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The sheet on the rows used and dropped, and the spread of each input. */
final class DataPage {
  private static final int MOST_CHARTS = 6;
  private static final int BARS = 12;

  /** Labels of more characters than this need wider bars, or they break in mid-number. */
  private static final int SHORT_LABEL = 5;

  private static final int FEW_BARS = 8;

  private DataPage() {}

  static void write(PrintedBook book, Evidence evidence) {
    PrintedPage page =
        book.page("Data", "Data", "What became of the rows, and the spread of each input.");
    ModelTable table = evidence.model().table();
    if (evidence.isBackTest()) {
      page.heading("The later rows" + period(months(evidence)));
      rows(page, LogSections.rows(evidence.log()));
      evidence.log().notes().stream().map(PlainWords::of).forEach(page::text);
    }
    page.heading("The rows of the fit");
    rows(page, table.section("rows"));
    for (Evidence.Population population : evidence.populations()) {
      page.heading(
          Words.format(
              "The inputs of %,d %s", population.rows().size(), population.target().rows()));
      spread(page, population.inputs());
      new ExhibitWriter(book, page)
          .write(charts(population).limit(MOST_CHARTS / evidence.populations().size()).toList());
    }
    page.heading("The fit's notes");
    LogSections.texts(table, "note").stream().map(PlainWords::of).forEach(page::text);
  }

  /** The first and last months of the rows studied, if they are dated. */
  static Optional<Range<Integer>> months(Evidence evidence) {
    List<Integer> months =
        evidence.populations().stream()
            .flatMap(each -> each.rows().stream())
            .filter(Case::isDated)
            .map(Case::month)
            .toList();
    return months.isEmpty() ? Optional.empty() : Optional.of(Range.encloseAll(months));
  }

  /** Words to end a phrase with; none if there are no months. */
  static String period(Optional<Range<Integer>> months) {
    return months
        .map(
            range ->
                ", from "
                    + Display.MONTH.text(range.lowerEndpoint())
                    + " to "
                    + Display.MONTH.text(range.upperEndpoint()))
        .orElse("");
  }

  private static void rows(PrintedPage page, Section rows) {
    for (Section.Entry entry : rows.entries()) {
      page.item(
          "Rows " + entry.get("outcome").text(),
          Entries.count(entry.get("rows").number(Quantity.ANY)),
          PlainWords.of(LogSections.reason(entry)));
    }
  }

  private static void spread(PrintedPage page, List<InputProfile> inputs) {
    List<List<Entry>> numbers =
        inputs.stream()
            .filter(input -> !input.quantiles().isEmpty())
            .map(
                input ->
                    Stream.concat(
                            Stream.of(
                                Entry.text(PlainNames.of(input.name())),
                                Entries.share(input.blank())),
                            input.quantiles().stream().map(x -> Entries.of(input.display(), x)))
                        .toList())
            .toList();
    if (!numbers.isEmpty()) {
      page.table(
          List.of(
              "Input",
              "Blank",
              "Least",
              "10th percentile",
              "Median",
              "90th percentile",
              "Greatest"),
          numbers,
          0);
    }
    for (InputProfile input : inputs) {
      if (input.levels() > 0) {
        page.statement(
            PlainNames.of(input.name()),
            input.shares().entrySet().stream()
                .limit(4)
                .map(level -> level.getKey() + " (" + Display.SHARE.text(level.getValue()) + ")")
                .collect(
                    Collectors.joining(
                        ", ", Words.count(input.levels(), "value") + ". The commonest: ", ".")));
      }
    }
  }

  private static Stream<Exhibit> charts(Evidence.Population population) {
    Target target = population.target();
    List<Exhibit> charts = new ArrayList<>();
    if (target.nature() != Target.Nature.EVENT) {
      charts.add(
          histogram(
              PlainNames.capitalised(target.outcome()),
              target.display(),
              population.rows().stream().mapToDouble(Case::actual)));
    }
    SortedMap<Double, Double> byMonth = new TreeMap<>();
    population.rows().stream()
        .filter(Case::isDated)
        .forEach(row -> byMonth.merge((double) row.month(), 1.0, Double::sum));
    if (byMonth.size() > 1) {
      // The line must fall to 0 in a month with no rows, and not pass over it.
      IntStream.range(byMonth.firstKey().intValue(), byMonth.lastKey().intValue())
          .forEach(month -> byMonth.putIfAbsent((double) month, 0.0));
      charts.add(
          new Exhibit.Plot(
              "Rows by month",
              new Exhibit.Axis("Month", Display.MONTH),
              new Exhibit.Axis("Rows", Display.NUMBER),
              List.of(
                  new Exhibit.Trace(
                      "Rows",
                      Exhibit.Stroke.LINE,
                      List.copyOf(byMonth.keySet()),
                      List.copyOf(byMonth.values())))));
    }
    return Stream.concat(
        charts.stream(),
        population.inputs().stream()
            .map(
                input ->
                    input.quantiles().isEmpty()
                        ? Exhibit.Bars.of(
                            PlainNames.of(input.name()),
                            new Exhibit.Axis("Share of rows", Display.SHARE),
                            input.shares())
                        : histogram(
                            PlainNames.of(input.name()),
                            input.display(),
                            population.rows().stream()
                                .mapToDouble(row -> row.number(input.name())))));
  }

  /** Bars of equal, round width. The first and the last take in the outer hundredths. */
  private static Exhibit histogram(String title, Display display, DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    double low = Percentiles.ofSorted(sorted, 0.01);
    double high = Percentiles.ofSorted(sorted, 0.99);
    Map<String, Double> shares = new LinkedHashMap<>();
    if (low < high) {
      double width =
          AxisScale.step(high - low, display.text(high).length() > SHORT_LABEL ? FEW_BARS : BARS);
      long first = (long) Math.floor(low / width + 1e-9);
      int[] counts = new int[(int) (Math.floor(high / width + 1e-9) - (double) first) + 1];
      for (double x : sorted) {
        counts[
            (int)
                Doubles.constrainToRange(
                    Math.floor(x / width + 1e-9) - (double) first, 0, counts.length - 1)]++;
      }
      IntFunction<String> start =
          bar -> display.text((double) (first + bar) * width).replace(".0%", "%");
      boolean openBelow = sorted[0] / width + 1e-9 < (double) first;
      boolean openAbove =
          sorted[sorted.length - 1] / width + 1e-9 >= (double) (first + counts.length);
      for (int bar = 0; bar < counts.length; bar++) {
        shares.merge(
            bar == 0 && openBelow
                ? "<" + start.apply(1)
                : start.apply(bar) + (bar == counts.length - 1 && openAbove ? "+" : ""),
            (double) counts[bar] / sorted.length,
            Double::sum);
      }
    }
    return Exhibit.Bars.of(
        title + ", by the start of each band",
        new Exhibit.Axis("Share of rows", Display.SHARE),
        shares);
  }
}
