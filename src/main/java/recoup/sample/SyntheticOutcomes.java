package recoup.sample;

import java.util.Random;
import recoup.stats.Logit;
import recoup.table.grid.CellSource;

/** Made-up auto loans, each watched for up to four years under known monthly chances. */
public record SyntheticOutcomes(long rows, long seed) implements CellSource {
  private static final int LONGEST_WATCH = 48;

  /** The true chance of default in a month, which is highest at 18 months of age. */
  public static double defaults(double age, double fico, double ltv) {
    double seasoning = age < 18 ? 0.04 * (age - 18) : -0.015 * (age - 18);
    return Logit.logistic(-5.6 + seasoning - 0.011 * (fico - 680) + 1.5 * (ltv - 1));
  }

  /** The true chance of prepayment in a month with no default. */
  public static double prepays(double age, double fico, double apr) {
    return Logit.logistic(-4.7 + 0.018 * age + 0.003 * (fico - 680) + 5 * (apr - 0.08));
  }

  @Override
  public void scan(Visitor visitor) {
    Random random = new Random(seed);
    Object[] header = {
      "loan_age", "remaining_term", "fico", "ltv", "apr", "months_observed", "outcome"
    };
    SampleRows.visit(visitor, header, rows, row -> loan(random));
  }

  private static Object[] loan(Random random) {
    double age = Math.max(0, random.nextInt(-6, 37));
    double term = 60 + 12 * random.nextInt(3) - age;
    double fico = Math.rint(Math.max(450, Math.min(850, 690 + 65 * random.nextGaussian())));
    double ltv = Math.rint(1000 * Math.max(0.2, 1 + 0.2 * random.nextGaussian())) / 1000;
    double rate = 0.07 * StrictMath.exp((690 - fico) / 200 + 0.3 * random.nextGaussian());
    double apr = Math.rint(1e4 * Math.min(0.3, rate)) / 1e4;
    double months = 0;
    String outcome = "open";
    while (outcome.equals("open") && months < LONGEST_WATCH) {
      months++;
      if (random.nextDouble() < defaults(age + months, fico, ltv)) {
        outcome = "default";
      } else if (months == term || random.nextDouble() < prepays(age + months, fico, apr)) {
        outcome = "paid off";
      }
    }
    return new Object[] {age, term, fico, ltv, apr, months, outcome};
  }
}
