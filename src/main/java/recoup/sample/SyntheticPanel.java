package recoup.sample;

import com.google.common.collect.ImmutableList;
import java.time.YearMonth;
import java.util.Random;
import java.util.stream.IntStream;
import recoup.table.grid.CellSource;

/**
 * Made-up monthly records of unsecured loans from 2008 to 2016, grouped by account. About half the
 * loans default, so that a small panel can fit every model. The hazard after charge-off is {@link
 * SyntheticDebtor}'s.
 *
 * @param collectable the share of a charged-off balance that can be collected
 */
public record SyntheticPanel(long rows, long seed, double collectable) implements CellSource {
  private static final YearMonth START = YearMonth.of(2008, 1);
  private static final int MONTHS = 108;
  private static final int TERM = 60;
  private static final double MONTHLY_RATE = 0.01;
  private static final int CHARGE_OFF_DAYS = 240;
  private static final int MONTHS_PURSUED = 48;
  private static final ImmutableList<String> DATES =
      IntStream.range(0, MONTHS)
          .mapToObj(m -> START.plusMonths(m).atDay(1).toString())
          .collect(ImmutableList.toImmutableList());

  /** A panel in which every charged-off balance can be collected. */
  public SyntheticPanel(long rows, long seed) {
    this(rows, seed, 1);
  }

  @Override
  public void scan(Visitor visitor) {
    Random random = new Random(seed);
    boolean more =
        visitor.visit(
            1,
            new Object[] {
              "account",
              "date",
              "loan_age",
              "fico",
              "dti",
              "balance",
              "days_late",
              "collections",
              "charged_off"
            });
    long written = 0;
    for (long account = 1; more && written < rows; account++) {
      Life life = new Life("L" + (10_000_000 + account), random, collectable);
      do {
        more = visitor.visit(++written + 1, life.row());
      } while (more && written < rows && life.advance());
    }
  }

  /** One loan, month by month. */
  private static final class Life {
    private final String id;
    private final Random random;
    private final double collectable;
    private final SyntheticDebtor debtor;
    private final double instalment;
    private final double strain;
    private int month;
    private int age;
    private double balance;
    private double collected;
    private int daysLate;
    private int monthsInDefault;
    private int ageAtChargeOff;
    private double hopeless;

    Life(String id, Random random, double collectable) {
      this.id = id;
      this.random = random;
      this.collectable = collectable;
      debtor = SyntheticDebtor.draw(random);
      strain = StrictMath.exp(0.035 * (debtor.dti() - 35) - 0.002 * (debtor.fico() - 680));
      int start = random.nextInt(MONTHS + 30) - 42; // some loans are older than the panel
      month = Math.max(0, start);
      age = month - start;
      balance = 100.0 * (60 + random.nextInt(240));
      instalment =
          balance * MONTHLY_RATE / (1 - StrictMath.pow(1 + MONTHLY_RATE, (double) age - TERM));
    }

    Object[] row() {
      return new Object[] {
        id,
        DATES.get(month),
        (double) age,
        debtor.fico(),
        debtor.dti(),
        balance,
        (double) daysLate,
        collected,
        ageAtChargeOff > 0 ? 1.0 : 0.0
      };
    }

    /** Moves on a month, and says whether there is a row for it. */
    boolean advance() {
      month++;
      age++;
      boolean givenUp = ageAtChargeOff > 0 && age - ageAtChargeOff > MONTHS_PURSUED;
      if (month == MONTHS || balance == 0 || givenUp) {
        return false;
      }
      collected = 0;
      if (ageAtChargeOff > 0) {
        daysLate += 30;
        collected = debtor.pay(balance - hopeless, ageAtChargeOff, random);
        balance = SyntheticDebtor.cents(balance - collected);
      } else if (daysLate >= 90) {
        inDefault(random.nextDouble());
      } else {
        outOfDefault(random.nextDouble());
      }
      return true;
    }

    private void outOfDefault(double draw) {
      double slips = daysLate > 0 ? 0.68 : 0.04 * strain;
      monthsInDefault = 0;
      if (draw < slips) {
        daysLate += 30;
      } else {
        pay(draw > 0.99 ? balance : instalment - MONTHLY_RATE * balance, MONTHLY_RATE * balance);
      }
    }

    /** Most cures come at once, and more often in old loans with a low DTI. */
    private void inDefault(double draw) {
      monthsInDefault++;
      double early = monthsInDefault == 1 ? 0.34 : monthsInDefault == 2 ? 0.16 : 0.01;
      double clears = Math.min(0.9, early * StrictMath.exp(0.012 * (age - 25)) / strain);
      if (draw < clears) {
        pay(instalment, 0);
      } else if (draw > 0.975) {
        pay(balance, 0);
      } else {
        daysLate += 30;
        if (daysLate >= CHARGE_OFF_DAYS) {
          ageAtChargeOff = age;
          hopeless = (1 - collectable) * balance;
        }
      }
    }

    private void pay(double principal, double interest) {
      double repaid = principal > balance - 1 ? balance : principal;
      collected = SyntheticDebtor.cents(repaid + interest);
      balance = SyntheticDebtor.cents(balance - repaid);
      daysLate = 0;
    }
  }
}
