package recoup.sample;

import com.google.common.primitives.Ints;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import recoup.base.Failure;
import recoup.table.grid.Grid;

/** Wagner's simulation: independent normal LTVs and recovery rates. */
public final class SyntheticLiquidations {
  /** The most draws: a table that still fits on a sheet. */
  public static final int MAX_DRAWS = 1_000_000;

  private SyntheticLiquidations() {}

  /** A table of {@code ltv} and {@code rr}, each rescaled to exactly its mean and sample sd. */
  public static Grid draw(
      int n, double meanLtv, double sdLtv, double meanRr, double sdRr, long seed) {
    if (n < 2 || n > MAX_DRAWS) {
      throw Failure.num("n is %s; give a whole number from 2 to %s.", n, MAX_DRAWS);
    }
    Random random = new Random(seed);
    double[] ltv = standardised(n, random);
    double[] rr = standardised(n, random);
    Object[][] table = new Object[n + 1][];
    table[0] = new Object[] {"ltv", "rr"};
    for (int i = 0; i < n; i++) {
      table[i + 1] = new Object[] {meanLtv + sdLtv * ltv[i], meanRr + sdRr * rr[i]};
    }
    return Grid.of(table);
  }

  /** Draws with both means at 80% and both standard deviations at 10%. */
  public static Grid usual(long n, long seed) {
    return draw(Ints.saturatedCast(n), 0.8, 0.1, 0.8, 0.1, seed);
  }

  private static double[] standardised(int n, Random random) {
    return StatUtils.normalize(DoubleStream.generate(random::nextGaussian).limit(n).toArray());
  }
}
