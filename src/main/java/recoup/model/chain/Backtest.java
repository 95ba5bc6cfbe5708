package recoup.model.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import recoup.model.panel.SamplePart;
import recoup.model.validation.LgdValidation;

/**
 * One model against its targets, on one part of the panel.
 *
 * @param groups the rows from the lowest fitted LGD to the highest, in ten groups at most
 */
public record Backtest(Stage stage, SamplePart part, LgdValidation validation, List<Group> groups) {
  private static final int GROUPS = 10;

  /** Rows with about the same fitted LGD, and their means. */
  public record Group(int rows, double fitted, double observed) {}

  /** One for each model and part that has rows. */
  static List<Backtest> of(Ledger ledger) {
    Map<Ledger.Pair, List<Ledger.Pair>> pairs =
        new TreeMap<>(Comparator.comparing(Ledger.Pair::stage).thenComparing(Ledger.Pair::part));
    ledger
        .pairs()
        .filter(pair -> !Double.isNaN(pair.fitted()))
        .forEach(pair -> pairs.computeIfAbsent(pair, first -> new ArrayList<>()).add(pair));
    return pairs.values().stream().map(Backtest::of).toList();
  }

  private static Backtest of(List<Ledger.Pair> pairs) {
    double[] observed = pairs.stream().mapToDouble(Ledger.Pair::target).toArray();
    double[] fitted = pairs.stream().mapToDouble(Ledger.Pair::fitted).toArray();
    Ledger.Pair any = pairs.get(0);
    return new Backtest(
        any.stage(), any.part(), LgdValidation.of(observed, fitted), groups(observed, fitted));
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
