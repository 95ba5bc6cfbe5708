package recoup.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Words;
import recoup.kinds.evidence.PlainNames;
import recoup.kinds.evidence.Target;
import recoup.kinds.evidence.TestSplit;
import recoup.layout.Format;
import recoup.layout.PrintedBook;
import recoup.layout.PrintedPage;
import recoup.layout.PrintedPage.Entry;
import recoup.model.validation.LgdValidation;
import recoup.report.study.Forecasts;
import recoup.report.study.Performance;
import recoup.stats.ErrorMeasures;

/** The two sheets on one target: its errors and tests, and its errors by segment. */
final class PerformancePages {
  private static final int SEGMENTS_CHARTED = 4;

  private final Performance result;
  private final Target target;
  private final PerformanceCharts charts;

  PerformancePages(Performance result) {
    this.result = result;
    this.target = result.target();
    this.charts = new PerformanceCharts(result);
  }

  void write(PrintedBook book, TestSplit split) {
    String subject =
        Words.format(
            "The forecasts of %s are tested on %,d %s. ",
            target.outcome(), result.rows().size(), target.rows());
    PrintedPage page =
        book.page(named("performance"), named("performance"), subject + SummaryPage.footing(split));
    page.heading("Errors");
    errors(page);
    page.text(
        target.nature() == Target.Nature.EVENT
            ? "The AUC is the chance that a row with the event ranks above one without. The Brier"
                + " score is the mean squared error, so lower is better."
            : "The average error takes no account of sign. The bias is the average of actual less"
                + " forecast. R² is the share of the variance explained.");
    if (result.unscored() > 0) {
      page.text(
          Words.format(
              "Another %,d could not be scored. The first reason: %s",
              result.unscored(), result.whyUnscored()));
    }
    split
        .notFitted()
        .forEach(
            (name, why) ->
                page.text(PlainNames.capitalised(name) + " could not be fitted. " + why));
    new ExhibitWriter(book, page).write(List.of(charts.rows(), charts.calibration()));
    page.heading("Calibration, from the lowest forecasts to the highest");
    groups(
        page,
        "Decile",
        IntStream.range(0, result.deciles().size()).mapToObj(i -> String.valueOf(i + 1)).toList(),
        result.deciles());
    if (result.deciles().size() < Performance.DECILES) {
      page.text("Equal forecasts stay together, so there are fewer than ten groups.");
    }
    page.heading("Tests");
    tests(page);
    if (!result.segments().isEmpty()) {
      segments(book);
    }
  }

  /** The model beside its rivals and the benchmark. */
  void errors(PrintedPage page) {
    List<List<Entry>> rows =
        new ArrayList<>(List.of(errors("This model: " + result.own().method(), result.own())));
    result
        .rivals()
        .forEach(rival -> rows.add(errors(PlainNames.capitalised(rival.method()), rival)));
    rows.add(errors("Benchmark: " + result.naive().method(), result.naive()));
    List<String> measures =
        switch (target.nature()) {
          case AMOUNT ->
              List.of("Average error", "Median error", "Root mean squared error", "Bias", "R²");
          case LOSS -> List.of("Average error", "Root mean squared error", "Bias", "R²");
          case EVENT -> List.of("Actual rate", "Forecast rate", "AUC", "Brier score");
        };
    String first = target.part().isEmpty() ? "Method" : target.part() + ": " + target.rows();
    page.table(Stream.concat(Stream.of(first, "Rows"), measures.stream()).toList(), rows, 1);
  }

  private List<Entry> errors(String label, Forecasts method) {
    List<Entry> row = new ArrayList<>(List.of(Entry.text(label), Entries.count(method.count())));
    if (target.nature() == Target.Nature.EVENT) {
      row.add(figure(method.eventFigure("defaults") / method.count()));
      row.add(figure(method.eventFigure("mean_pd")));
      row.add(Entries.decimal(method.eventFigure("auc")));
      row.add(new Entry(method.eventFigure("brier"), Format.DEC4));
      return row;
    }
    ErrorMeasures errors = method.errors();
    row.add(figure(errors.meanAbsoluteError().orElseThrow()));
    if (target.nature() == Target.Nature.AMOUNT) {
      row.add(Entries.share(method.medianShareError()));
    }
    row.add(figure(errors.rootMeanSquaredError().orElseThrow()));
    row.add(figure(errors.meanError().orElseThrow()));
    row.add(Entries.decimal(errors.r2().orElse(Double.NaN)));
    return row;
  }

  private void tests(PrintedPage page) {
    Forecasts own = result.own();
    if (target.nature() == Target.Nature.EVENT) {
      page.item(
          "Events",
          Entries.count(own.eventFigure("defaults")),
          "The rows that had a " + target.outcome() + ".");
      page.item(
          "Gini coefficient",
          Entries.decimal(own.eventFigure("gini")),
          "Twice the AUC, less 1. It is 0 for chance and 1 for a perfect ranking.");
      page.item(
          "Kolmogorov-Smirnov statistic",
          Entries.decimal(own.eventFigure("ks")),
          "The widest gap between the forecasts of rows with and without the event.");
      page.item(
          "Jeffreys test, p-value",
          Entries.decimal(own.eventFigure("jeffreys_p")),
          "The ECB's test. Under 0.05, the forecasts are too low.");
    } else if (target.nature() == Target.Nature.LOSS) {
      List<Double> figures = LgdValidation.of(own.actual(), own.predicted()).figures();
      Function<String, Entry> figure =
          name -> Entries.decimal(figures.get(LgdValidation.NAMES.indexOf(name)));
      page.item(
          "Spearman's rank correlation",
          figure.apply("spearman"),
          "0 for no ranking, and 1 for a perfect one. It is blank if the forecasts do not vary.");
      page.item(
          "Generalised AUC",
          figure.apply("gauc"),
          "The ECB's measure of ranking, over 12 classes of LGD. 0.5 is chance.");
      page.item(
          "Back-test, t",
          figure.apply("backtest_t"),
          "The bias over its standard error, with each row taken as independent.");
      page.item(
          "Back-test, p-value",
          figure.apply("backtest_p"),
          "The ECB's test. Under 0.05, the forecasts are too low.");
      if (result.rows().stream().anyMatch(row -> !row.account().isEmpty())) {
        page.item(
            "Back-test, t by account",
            Entries.decimal(own.biasT()),
            "An account's rows move together, so this takes them as one. The verdict goes by it.");
      }
    } else if (hasBands()) {
      page.item(
          "Within the band",
          Entries.share(result.all().inBand()),
          "Between the 10th and 90th percentiles forecast, which should hold 80%.");
    }
    page.item(
        "Rows with a caution",
        Entries.share(result.cautioned()),
        "Scoring would mark these as weakly supported by the data fitted.");
  }

  private void segments(PrintedBook book) {
    PrintedPage page =
        book.page(
            named("segments"),
            named("error by segment"),
            "The same "
                + target.rows()
                + ", in groups by each input. A bias above 0 means that the forecasts were too"
                + " low.");
    new ExhibitWriter(book, page)
        .write(result.segments().stream().limit(SEGMENTS_CHARTED).map(charts::by).toList());
    for (Performance.Segments segments : result.segments()) {
      page.heading("By " + segments.by());
      groups(
          page,
          PlainNames.capitalised(segments.by()),
          segments.groups().stream().map(Performance.Group::label).toList(),
          segments.groups());
    }
  }

  private void groups(
      PrintedPage page, String title, List<String> labels, List<Performance.Group> groups) {
    List<String> headers =
        List.of(title, "Rows", "Actual", "Forecast", "Bias", "Average error", "In the band");
    int width =
        hasBands()
            ? headers.size()
            : headers.size() - (target.nature() == Target.Nature.EVENT ? 2 : 1);
    page.table(
        headers.subList(0, width),
        IntStream.range(0, groups.size())
            .mapToObj(
                i -> {
                  Performance.Group group = groups.get(i);
                  return List.of(
                          Entry.text(labels.get(i)),
                          Entries.count(group.rows()),
                          figure(group.actual()),
                          figure(group.forecast()),
                          figure(group.actual() - group.forecast()),
                          figure(group.error()),
                          Entries.share(group.inBand()))
                      .subList(0, width);
                })
            .toList(),
        0);
  }

  private boolean hasBands() {
    return !Double.isNaN(result.predictions().get(0).low());
  }

  private Entry figure(double x) {
    return new Entry(
        x,
        target.nature() == Target.Nature.AMOUNT
            ? Format.MONEY
            : target.nature() == Target.Nature.EVENT ? Format.PERCENT2 : Format.PERCENT);
  }

  private String named(String words) {
    return PlainNames.capitalised((target.part() + " " + words).strip());
  }
}
