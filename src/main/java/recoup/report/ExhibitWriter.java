package recoup.report;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.kinds.evidence.Exhibit;
import recoup.layout.Chart;
import recoup.layout.Format;
import recoup.layout.PrintedBook;
import recoup.layout.PrintedPage;
import recoup.layout.PrintedPage.Entry;

/** Puts exhibits on a page. One with nothing to draw is left out. */
final class ExhibitWriter {
  private static final int LONGEST_LABEL = 22;

  /** The characters that fit under a chart. A few columns leave room for longer labels. */
  private static final int ALL_LABELS = 180;

  /** The small letters that fit in one level line under a chart. A capital is 0.4 wider. */
  private static final int LEVEL_LABELS = 56;

  /** The most columns that are wide enough for a label to wrap under each. */
  private static final int MOST_WRAPPED = 6;

  /** A line whose lowest point is over this share of its highest would have no shape from 0. */
  private static final double NEARLY_LEVEL = 5.0 / 6;

  private final PrintedBook book;
  private final PrintedPage page;

  ExhibitWriter(PrintedBook book, PrintedPage page) {
    this.book = book;
    this.page = page;
  }

  void write(List<? extends Exhibit> exhibits) {
    List<Chart> charts = new ArrayList<>();
    for (Exhibit exhibit : exhibits) {
      if (exhibit instanceof Exhibit.Plot plot) {
        chart(plot).ifPresent(charts::add);
      } else if (exhibit instanceof Exhibit.Bars bars) {
        chart(bars).ifPresent(charts::add);
      } else {
        page.charts(charts);
        charts.clear();
        if (exhibit instanceof Exhibit.Caption caption) {
          page.heading(caption.title());
          page.text(caption.text());
        } else {
          table((Exhibit.Listing) exhibit);
        }
      }
    }
    page.charts(charts);
  }

  private void table(Exhibit.Listing listing) {
    page.table(
        listing.columns().stream().map(Exhibit.Axis::title).toList(),
        listing.rows().stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(
                            c ->
                                row.get(c) instanceof Number x
                                    ? Entries.of(
                                        listing.columns().get(c).display(), x.doubleValue())
                                    : Entry.text(row.get(c).toString()))
                        .toList())
            .toList(),
        0);
  }

  private Optional<Chart> chart(Exhibit.Plot plot) {
    List<Exhibit.Trace> traces =
        plot.traces().stream()
            .map(ExhibitWriter::finite)
            .filter(trace -> !trace.xs().isEmpty())
            .toList();
    DoubleSummaryStatistics xs = span(traces.stream().flatMap(trace -> trace.xs().stream()));
    if (!(xs.getMin() < xs.getMax())) {
      return Optional.empty();
    }
    DoubleSummaryStatistics ys = span(traces.stream().flatMap(trace -> trace.ys().stream()));
    Set<Exhibit.Stroke> strokes =
        traces.stream().map(Exhibit.Trace::stroke).collect(Collectors.toSet());
    // From 0, a small effect looks small. But the gap between points and their guide must be seen.
    boolean compared =
        strokes.contains(Exhibit.Stroke.GUIDE) && !strokes.contains(Exhibit.Stroke.LINE);
    if (!compared && ys.getMin() < NEARLY_LEVEL * ys.getMax()) {
      ys.accept(0);
    }
    AxisScale across = AxisScale.across(plot.x().display(), xs);
    AxisScale up = AxisScale.up(plot.y().display(), ys);
    Chart chart =
        Chart.of(plot.title(), plot.x().title(), across.format(), plot.y().title(), up.format())
            .across(across.least(), across.most(), across.step())
            .up(up.least(), up.most(), up.step());
    for (Exhibit.Trace trace : traces) {
      String x =
          book.series(
              plot.x().title(),
              across.format(),
              trace.xs().stream().map(each -> AxisScale.place(plot.x().display(), each)).toList());
      String y =
          book.series(
              trace.name(), up.format(), trace.ys().stream().map(AxisScale::rounded).toList());
      switch (trace.stroke()) {
        case LINE -> chart.lines(x, y);
        case DASHED -> chart.dashed(x, y);
        case GUIDE -> chart.guide(x, y);
        case DOTS -> chart.dots(x, y);
        case CLOUD -> {
          if (strokes.contains(Exhibit.Stroke.LINE)) {
            chart.backdrop(x, y);
          } else {
            chart.cloud(x, y);
          }
        }
      }
    }
    return Optional.of(chart);
  }

  private Optional<Chart> chart(Exhibit.Bars bars) {
    List<Integer> kept =
        IntStream.range(0, bars.labels().size())
            .filter(
                i ->
                    bars.series().values().stream()
                        .allMatch(values -> Double.isFinite(values.get(i))))
            .boxed()
            .toList();
    if (kept.size() < 2) {
      return Optional.empty();
    }
    DoubleSummaryStatistics ys =
        span(bars.series().values().stream().flatMap(values -> kept.stream().map(values::get)));
    ys.accept(0);
    AxisScale up = AxisScale.up(bars.y().display(), ys);
    Chart chart =
        Chart.of(bars.title(), "", Format.TEXT, bars.y().title(), up.format())
            .up(up.least(), up.most(), up.step());
    int longest = Math.max(LONGEST_LABEL, ALL_LABELS / kept.size());
    List<String> texts =
        kept.stream().map(i -> Ascii.truncate(bars.labels().get(i), longest, "...")).toList();
    String labels = book.series(bars.title(), Format.TEXT, texts);
    bars.series()
        .forEach(
            (name, values) ->
                chart.bars(
                    labels,
                    book.series(name, up.format(), kept.stream().map(values::get).toList())));
    return Optional.of(areCrowded(texts) ? chart.slanted() : chart);
  }

  /** Whether a host that set these labels level might break a word, or run two together. */
  private static boolean areCrowded(List<String> labels) {
    return labels.stream()
        .flatMap(
            label ->
                labels.size() > MOST_WRAPPED
                    ? Stream.of(label)
                    : Splitter.on(' ').splitToStream(label))
        .mapToDouble(
            text -> text.length() + 0.4 * text.chars().filter(Character::isUpperCase).count())
        .anyMatch(width -> width * labels.size() > LEVEL_LABELS);
  }

  private static DoubleSummaryStatistics span(Stream<Double> values) {
    return values.mapToDouble(x -> x).summaryStatistics();
  }

  private static Exhibit.Trace finite(Exhibit.Trace trace) {
    List<Integer> kept =
        IntStream.range(0, trace.xs().size())
            .filter(i -> Double.isFinite(trace.xs().get(i)) && Double.isFinite(trace.ys().get(i)))
            .boxed()
            .toList();
    return new Exhibit.Trace(
        trace.name(),
        trace.stroke(),
        kept.stream().map(trace.xs()::get).toList(),
        kept.stream().map(trace.ys()::get).toList());
  }
}
