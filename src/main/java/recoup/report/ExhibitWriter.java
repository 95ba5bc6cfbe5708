package recoup.report;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.kinds.evidence.Display;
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
    Display across = plot.x().display();
    Format xFormat = axisFormat(across, xs);
    Format yFormat = axisFormat(plot.y().display(), ys);
    Chart chart = Chart.of(plot.title(), plot.x().title(), xFormat, plot.y().title(), yFormat);
    for (Exhibit.Trace trace : traces) {
      String x =
          book.series(
              plot.x().title(),
              xFormat,
              trace.xs().stream().map(each -> Entries.stored(across, each)).toList());
      String y = book.series(trace.name(), yFormat, trace.ys());
      switch (trace.stroke()) {
        case LINE -> chart.lines(x, y);
        case DASHED -> chart.dashed(x, y);
        case GUIDE -> chart.guide(x, y);
        case DOTS -> chart.dots(x, y);
        case CLOUD -> chart.cloud(x, y);
      }
    }
    return Optional.of(scaled(chart, across, xs));
  }

  /** Left to itself, a host may start the axis at 0, or crowd its labels. */
  private static Chart scaled(Chart chart, Display display, DoubleSummaryStatistics xs) {
    if (display == Display.MONTH) {
      double first = Entries.stored(display, xs.getMin());
      double step = Math.ceil((xs.getMax() - xs.getMin()) / 5) * 30.44;
      // Two days' lead keeps each label within its month.
      return chart.across(first, Entries.stored(display, xs.getMax()), step + 0.4);
    }
    double step = step(xs.getMax() - xs.getMin(), 6);
    step = display == Display.YEAR ? Math.ceil(step) : step;
    return chart.across(
        Math.floor(xs.getMin() / step + 1e-9) * step,
        Math.ceil(xs.getMax() / step - 1e-9) * step,
        step);
  }

  /** A round step that parts a span in so many pieces, or fewer. */
  static double step(double span, int pieces) {
    double least = span / pieces;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(factor -> factor * power >= least).findFirst().orElse(10);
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
    Format format = axisFormat(bars.y().display(), ys);
    Chart chart = Chart.of(bars.title(), "", Format.TEXT, bars.y().title(), format);
    int longest = Math.max(LONGEST_LABEL, ALL_LABELS / kept.size());
    String labels =
        book.series(
            bars.title(),
            Format.TEXT,
            kept.stream().map(i -> Ascii.truncate(bars.labels().get(i), longest, "...")).toList());
    bars.series()
        .forEach(
            (name, values) ->
                chart.bars(
                    labels, book.series(name, format, kept.stream().map(values::get).toList())));
    return Optional.of(ys.getMin() < 0 ? chart : chart.up(0, Double.NaN));
  }

  /** With enough decimals that no two of an axis's labels read the same. */
  private static Format axisFormat(Display display, DoubleSummaryStatistics span) {
    double width = span.getMax() - span.getMin();
    return switch (display) {
      case SHARE -> width < 0.1 ? Format.PERCENT2 : Format.PERCENT0;
      case NUMBER -> width >= 10 ? Format.COUNT : Format.GENERAL;
      default -> Entries.format(display, width);
    };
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
