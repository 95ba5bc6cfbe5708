package recoup.model.lease;

import java.util.stream.IntStream;
import recoup.stats.StandardNormal;

/**
 * The standard normal distribution function, by cubic Hermite interpolation in a table of exact
 * values, to within 1e-10. A lease needs about a hundred values, and {@link StandardNormal} sums a
 * series for each.
 */
final class NormalTable {
  private static final double EDGE = 8;
  private static final int PER_UNIT = 64;
  private static final int NODES = (int) (2 * EDGE * PER_UNIT) + 2;
  private static final double[] LEVELS =
      IntStream.range(0, NODES).mapToDouble(i -> StandardNormal.below(node(i))).toArray();
  private static final double[] SLOPES =
      IntStream.range(0, NODES)
          .mapToDouble(i -> StandardNormal.density(node(i)) / PER_UNIT)
          .toArray();

  private NormalTable() {}

  static double below(double z) {
    if (z <= -EDGE || z >= EDGE) {
      return z < 0 ? 0 : 1;
    }
    double place = (z + EDGE) * PER_UNIT;
    int i = (int) place;
    double t = place - i;
    double rise = LEVELS[i + 1] - LEVELS[i];
    double cubic = SLOPES[i] + SLOPES[i + 1] - 2 * rise;
    return LEVELS[i] + t * (SLOPES[i] + t * (rise - SLOPES[i] - cubic + t * cubic));
  }

  private static double node(int i) {
    return (double) i / PER_UNIT - EDGE;
  }
}
