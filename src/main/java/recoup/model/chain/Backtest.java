package recoup.model.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import recoup.model.lgd.LgdValidation;
import recoup.model.panel.SamplePart;

/**
 * One model against its targets, on one part of the panel.
 *
 * @param groups the rows from the lowest fitted LGD to the highest, in ten groups at most
 */
public record Backtest(Stage stage, SamplePart part, LgdValidation validation, List<Group> groups) {
  private static final int GROUPS = 10;

  /** Rows with about the same fitted LGD, and their means. */
  public record Group(int rows, double fitted, double observed) {}

  /** Two columns that grow together. */
  private record Columns(DoubleStream.Builder observed, DoubleStream.Builder fitted) {}

  /** One for each model and part that has rows. */
  public static List<Backtest> of(Ledger ledger) {
    Map<Stage, Map<SamplePart, Columns>> columns = new TreeMap<>();
    ledger
        .pairs()
        .filter(pair -> !Double.isNaN(pair.fitted()))
        .forEach(
            pair -> {
              Columns own =
                  columns
                      .computeIfAbsent(pair.stage(), stage -> new TreeMap<>())
                      .computeIfAbsent(
                          pair.part(),
                          part -> new Columns(DoubleStream.builder(), DoubleStream.builder()));
              own.observed.add(pair.target());
              own.fitted.add(pair.fitted());
            });
    List<Backtest> all = new ArrayList<>();
    columns.forEach(
        (stage, parts) ->
            parts.forEach(
                (part, own) -> {
                  double[] observed = own.observed.build().toArray();
                  double[] fitted = own.fitted.build().toArray();
                  all.add(
                      new Backtest(
                          stage,
                          part,
                          LgdValidation.of(observed, fitted),
                          groups(observed, fitted)));
                }));
    return List.copyOf(all);
  }

  /** Tenths by fitted LGD. Equal values stay together, so a tree's leaf is never divided. */
  private static List<Group> groups(double[] observed, double[] fitted) {
    double[] sorted = fitted.clone();
    Arrays.sort(sorted);
    double[] tops =
        IntStream.rangeClosed(1, GROUPS)
            .mapToDouble(tenth -> sorted[(int) ((tenth * (long) sorted.length - 1) / GROUPS)])
            .distinct()
            .toArray();
    int[] rows = new int[tops.length];
    double[] fittedSums = new double[tops.length];
    double[] observedSums = new double[tops.length];
    for (int i = 0; i < fitted.length; i++) {
      int found = Arrays.binarySearch(tops, fitted[i]);
      int group = found >= 0 ? found : -found - 1;
      rows[group]++;
      fittedSums[group] += fitted[i];
      observedSums[group] += observed[i];
    }
    return IntStream.range(0, tops.length)
        .mapToObj(g -> new Group(rows[g], fittedSums[g] / rows[g], observedSums[g] / rows[g]))
        .toList();
  }
}
