package recoup.sample;

import java.util.Random;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.table.grid.CellSource;

/** Made-up charged-off accounts. A third of them were not watched to the end. */
public record SyntheticChargeOffs(long rows, long seed) implements CellSource {
  @Override
  public void scan(Visitor visitor) {
    Random random = new Random(seed);

    Object[] header = {
      "loan_age", "dti", "fico", "months_since_chargeoff", "months_observed", "lgd"
    };
    SampleRows.visit(visitor, header, rows, row -> account(random));
  }

  private static Object[] account(Random random) {
    RecoveryTerms terms = RecoveryTerms.PUBLISHED;
    int longest = (int) terms.maxMonths();
    SyntheticDebtor debtor = SyntheticDebtor.draw(random);
    int age = 9 + random.nextInt(50);
    int months = random.nextInt(3) == 0 ? 1 + random.nextInt(longest - 1) : longest;
    double balance = 10_000;
    double owed = balance;
    double recovered = 0;
    for (int month = 1; month <= months; month++) {
      double paid = debtor.pay(owed, age, random);
      owed -= paid;
      recovered += paid * StrictMath.exp(-terms.rate() * month / 12);
    }
    double lgd = 1 - (1 - terms.cost()) * recovered / balance;
    return new Object[] {(double) age, debtor.dti(), debtor.fico(), 0.0, (double) months, lgd};
  }
}
