package recoup.model.residual.fit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import recoup.base.FitLog;
import recoup.base.Words;

/**
 * Chooses the enhanced model's penalties by restricted maximum likelihood (Patterson and Thompson,
 * 1971), which needs only the sums of the training sales. Each is a power of two, and moves while
 * that makes the sales likelier.
 */
public final class Penalties {
  /** Their names, as options and in the model's summary. */
  public static final ImmutableList<String> NAMES =
      ImmutableList.of("penalty_make_model", "penalty_model_year", "penalty_market");

  private static final ImmutableList<Double> START = ImmutableList.of(2.0, 4.0, 64.0);
  private static final double LEAST = 0x1p-6;
  private static final double MOST = 0x1p20;

  /** A smaller gain in deviance is not worth a move. */
  private static final double GAIN = 0.01;

  private Penalties() {}

  /** The fit under the given penalties, and the likeliest of the others. */
  static PenalisedBlocks.Solution solve(
      Function<List<Double>, PenalisedBlocks.Solution> fit,
      long freedom,
      List<OptionalDouble> given,
      Map<String, Double> facts,
      FitLog log) {
    Map<List<Double>, Double> tried = new HashMap<>();
    ToDoubleFunction<List<Double>> deviance =
        penalties -> tried.computeIfAbsent(penalties, key -> fit.apply(key).deviance(freedom));
    List<Integer> free =
        IntStream.range(0, NAMES.size()).filter(i -> given.get(i).isEmpty()).boxed().toList();
    List<Double> best =
        IntStream.range(0, NAMES.size()).mapToObj(i -> given.get(i).orElse(START.get(i))).toList();
    List<Double> before;
    do {
      before = best;
      for (int which : free) {
        best = walk(walk(best, which, 2, deviance), which, 0.5, deviance);
      }
    } while (!best.equals(before));
    for (int i = 0; i < NAMES.size(); i++) {
      facts.put(NAMES.get(i), best.get(i));
    }
    if (!free.isEmpty()) {
      log.note(
          "Chosen from the fitted sales, by restricted maximum likelihood: %s.",
          Words.list(free.stream().map(NAMES::get).toList()));
    }
    return fit.apply(best);
  }

  private static List<Double> walk(
      List<Double> from, int which, double factor, ToDoubleFunction<List<Double>> deviance) {
    double moved = from.get(which) * factor;
    List<Double> next = new ArrayList<>(from);
    next.set(which, moved);
    boolean better =
        moved >= LEAST
            && moved <= MOST
            && deviance.applyAsDouble(next) < deviance.applyAsDouble(from) - GAIN;
    return better ? walk(next, which, factor, deviance) : from;
  }
}
