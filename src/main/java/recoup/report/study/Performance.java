package recoup.report.study;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import recoup.base.Cancellation;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.PlainNames;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.Target;
import recoup.kinds.evidence.TestSplit;

/**
 * How a model did at one of its targets.
 *
 * @param rows those that it could score
 * @param predictions one for each of them
 * @param unscored how many others there were, and {@code whyUnscored} the reason for the first
 * @param deciles the rows from the lowest forecast to the highest
 */
public record Performance(
    Target target,
    List<Case> rows,
    List<Prediction> predictions,
    int unscored,
    String whyUnscored,
    Forecasts own,
    Forecasts naive,
    List<Forecasts> rivals,
    List<Group> deciles,
    List<Segments> segments) {

  public static final int DECILES = 10;

  private static final int MOST_INPUTS = 12;
  private static final int NUMBER_GROUPS = 6;
  private static final int TEXT_GROUPS = 8;
  private static final int HORIZON_GROUPS = 12;

  /** A group of peers with fewer rows gives way to a wider one. */
  private static final int FEWEST_PEERS = 3;

  /**
   * Some rows' mean outcome, mean forecast and mean absolute error.
   *
   * @param inBand the share whose outcome is within its band; NaN if they have none
   */
  public record Group(
      String label, int rows, double actual, double forecast, double error, double inBand) {}

  /** The rows in groups by one input, named as in a sentence. */
  public record Segments(String by, List<Group> groups) {}

  /** Empty if the model can score none of the target's rows. */
  static Optional<Performance> of(Target target, String method, TestSplit split, FitLog log) {
    List<Integer> places = new ArrayList<>();
    List<Prediction> predictions = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (int i = 0; i < split.tested().size(); i++) {
      if (split.tested().get(i).target().equals(target)) {
        int place = i;
        forecast(split.tested().get(i), reasons::add)
            .ifPresent(
                found -> {
                  places.add(place);
                  predictions.add(found);
                });
      }
    }
    if (places.isEmpty()) {
      log.warn("None of the %s could be scored. %s", target.rows(), reasons.get(0));
      return Optional.empty();
    }
    List<Case> rows = places.stream().map(split.tested()::get).toList();
    List<Forecasts> rivals = new ArrayList<>();
    split
        .rivals()
        .forEach(
            (name, theirs) ->
                rivals.add(
                    new Forecasts(
                        name,
                        rows,
                        places.stream()
                            .mapToDouble(
                                i ->
                                    forecast(theirs.get(i), why -> {})
                                        .map(Prediction::value)
                                        .orElse(Double.NaN))
                            .toArray())));
    rivals.removeIf(rival -> rival.count() == 0);
    List<InputValue> values =
        predictions.stream().map(each -> InputValue.of("", each.value())).toList();
    return Optional.of(
        new Performance(
            target,
            rows,
            predictions,
            reasons.size(),
            reasons.isEmpty() ? "" : reasons.get(0),
            new Forecasts(method, rows, values.stream().mapToDouble(InputValue::number).toArray()),
            naive(target, split.learned(), rows),
            rivals,
            groups(values, DECILES, rows, predictions),
            segments(rows, predictions, split.cutoff())));
  }

  /** All the rows as one group. */
  public Group all() {
    return group("All", IntStream.range(0, rows.size()).boxed().toList(), rows, predictions);
  }

  /** The share of the rows that scoring would caution. */
  public double cautioned() {
    return (double) predictions.stream().filter(Prediction::cautioned).count() / rows.size();
  }

  private static Optional<Prediction> forecast(Case row, Consumer<String> whyNot) {
    Cancellation.check();
    try {
      Prediction prediction = row.forecast().get();
      if (Double.isFinite(prediction.value())) {
        return Optional.of(prediction);
      }
      whyNot.accept("The row lacks an input that the model needs.");
    } catch (Failure failure) {
      whyNot.accept(failure.reason());
    }
    return Optional.empty();
  }

  /** Each row's peers' average among those learned from, or with none of those, the rows' own. */
  private static Forecasts naive(Target target, List<Case> learned, List<Case> rows) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    Map<String, DoubleSummaryStatistics> groups = new HashMap<>();
    for (Case row : learned) {
      if (row.target().equals(target)) {
        all.accept(row.actual());
        row.peers()
            .get()
            .forEach(
                key ->
                    groups
                        .computeIfAbsent(key, any -> new DoubleSummaryStatistics())
                        .accept(row.actual()));
      }
    }
    String name =
        all.getCount() > 0 ? target.naive() : "the average of these same " + target.rows();
    if (all.getCount() == 0) {
      rows.forEach(row -> all.accept(row.actual()));
    }
    return new Forecasts(
        name,
        rows,
        rows.stream()
            .mapToDouble(
                row ->
                    row.peers().get().stream()
                        .map(groups::get)
                        .filter(peers -> peers != null && peers.getCount() >= FEWEST_PEERS)
                        .findFirst()
                        .orElse(all)
                        .getAverage())
            .toArray());
  }

  private static List<Segments> segments(
      List<Case> rows, List<Prediction> predictions, int cutoff) {
    List<Segments> all = new ArrayList<>();
    List<Integer> later =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).isDated() && rows.get(i).month() > cutoff)
            .boxed()
            .toList();
    if (!later.isEmpty()) {
      List<InputValue> ahead =
          later.stream().map(i -> InputValue.of("", rows.get(i).month() - cutoff)).toList();
      all.add(
          new Segments(
              "months after " + Display.MONTH.text(cutoff),
              groups(
                  ahead,
                  HORIZON_GROUPS,
                  later.stream().map(rows::get).toList(),
                  later.stream().map(predictions::get).toList())));
    }
    for (List<InputValue> column : Iterables.limit(Bins.columns(rows), MOST_INPUTS)) {
      int most = column.get(0).numeric() ? NUMBER_GROUPS : TEXT_GROUPS;
      all.add(
          new Segments(
              PlainNames.inSentence(column.get(0).name()),
              groups(column, most, rows, predictions)));
    }
    all.removeIf(segments -> segments.groups().size() < 2);
    return all;
  }

  private static List<Group> groups(
      List<InputValue> by, int most, List<Case> rows, List<Prediction> predictions) {
    Bins bins = Bins.of(by, most);
    return IntStream.range(0, rows.size())
        .boxed()
        .collect(
            Collectors.groupingBy(i -> bins.place(by.get(i)), TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(bin -> group(bins.labels().get(bin.getKey()), bin.getValue(), rows, predictions))
        .toList();
  }

  private static Group group(
      String label, List<Integer> members, List<Case> rows, List<Prediction> predictions) {
    double[] sums = new double[4];
    for (int i : members) {
      double actual = rows.get(i).actual();
      Prediction prediction = predictions.get(i);
      sums[0] += actual;
      sums[1] += prediction.value();
      sums[2] += Math.abs(actual - prediction.value());
      sums[3] +=
          Double.isNaN(prediction.low())
              ? Double.NaN
              : actual >= prediction.low() && actual <= prediction.high() ? 1 : 0;
    }
    int n = members.size();
    return new Group(label, n, sums[0] / n, sums[1] / n, sums[2] / n, sums[3] / n);
  }
}
