package recoup.sample;

import java.util.Random;
import recoup.table.grid.CellSource;

/**
 * Made-up defaults on auto loans, whose loss rises with the LTV and is larger on a used vehicle.
 */
public record SyntheticLosses(long rows, long seed) implements CellSource {
  @Override
  public void scan(Visitor visitor) {
    Random random = new Random(seed);
    Object[] header = {"ltv", "fico", "ead", "vehicle", "lgd"};
    SampleRows.visit(visitor, header, rows, row -> loss(random));
  }

  private static Object[] loss(Random random) {
    double ltv = Math.rint(1000 * Math.max(0.02, 1 + 0.42 * random.nextGaussian())) / 1000;
    double fico = Math.rint(Math.max(450, Math.min(850, 640 + 55 * random.nextGaussian())));
    double ead = Math.rint(14_000 * Math.sqrt(ltv) * StrictMath.exp(0.35 * random.nextGaussian()));
    boolean used = random.nextDouble() < 0.65;
    // What is recovered, as a share of the vehicle's value. Each default also costs 900.
    double recovered = (used ? 0.68 : 0.76) + (fico - 640) / 1500 + 0.2 * random.nextGaussian();
    boolean neverFound = random.nextDouble() < 0.05;
    double lgd = neverFound ? 1 : Math.max(0, Math.min(1, 1 - recovered / ltv + 900 / ead));
    return new Object[] {ltv, fico, ead, used ? "used" : "new", Math.rint(1e4 * lgd) / 1e4};
  }
}
