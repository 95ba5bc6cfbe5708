package recoup.model.residual;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Locale;
import java.util.Map;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.MakeModel;
import recoup.stats.Polyline;

/**
 * How far good and bad vehicles sell from the average of their kind, in logits. Only groups with
 * enough sales are kept. A smaller group uses the spread of the next wider one.
 *
 * @param segments by the level's number
 */
public record QualitySpreads(
    Map<Cohort, Spread> cohorts,
    Map<MakeModel, Spread> makeModels,
    Map<Integer, Spread> segments,
    Spread all) {
  /** The percentiles that are kept. Straight lines join them. */
  public static final ImmutableDoubleArray KNOTS =
      ImmutableDoubleArray.of(
          0, 0.01, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7,
          0.75, 0.8, 0.85, 0.9, 0.95, 0.99, 1);

  /** The groups, from the narrowest. */
  public enum Scope {
    MAKE_MODEL_YEAR,
    MAKE_MODEL,
    SEGMENT,
    ALL;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** A group's residuals less their mean, at each of the {@link #KNOTS}. */
  public record Spread(Scope scope, long sales, ImmutableDoubleArray logits) {
    double at(double quality) {
      return new Polyline(KNOTS, logits).at(quality);
    }

    String describe() {
      return scope == Scope.ALL
          ? "from the residuals of all " + sales + " sales"
          : "from the residuals of the " + scope.label() + "'s " + sales + " sales";
    }
  }

  public QualitySpreads {
    cohorts = ImmutableMap.copyOf(cohorts);
    makeModels = ImmutableMap.copyOf(makeModels);
    segments = ImmutableMap.copyOf(segments);
  }

  Spread serving(Cohort cohort, int segment) {
    Spread own = cohorts.get(cohort);
    return own != null
        ? own
        : makeModels.getOrDefault(cohort.name(), segments.getOrDefault(segment, all));
  }
}
