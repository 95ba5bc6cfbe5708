package recoup.model.pd;

import java.util.List;
import java.util.stream.IntStream;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverRows;
import recoup.model.drivers.DriverValues;

/** The loans that a fit is given, one row each. The axis is a loan's age when its watch began. */
public final class Watches {
  private static final int MONTHS = 0;
  private static final int ENDING = 1;
  private static final int MONTHS_LEFT = 2;

  private final DriverRows rows;
  private final long[] endings = new long[Ending.values().length];
  private long loanMonths;

  public Watches(List<Driver> drivers) {
    this.rows = new DriverRows(drivers, 3);
  }

  /**
   * Adds a loan that was watched for one month or more, in the last of which it ended so.
   *
   * @param monthsLeft its remaining term when the watch began; infinite if that is not known
   */
  @SuppressWarnings("EnumOrdinal") // the code never leaves this class
  public void add(DriverValues loan, double age, int months, Ending ending, double monthsLeft) {
    rows.add(loan, age, months, ending.ordinal(), monthsLeft);
    endings[ending.ordinal()]++;
    loanMonths += months;
  }

  /** Some of the loans, by their places. */
  @SuppressWarnings("EnumOrdinal")
  public Watches only(IntStream places) {
    Watches some = new Watches(rows.drivers());
    places.forEach(
        row ->
            some.add(
                rows.values(row),
                rows.axis(row),
                months(row),
                Ending.values()[(int) rows.figure(row, ENDING)],
                rows.figure(row, MONTHS_LEFT)));
    return some;
  }

  public int size() {
    return rows.size();
  }

  public long loanMonths() {
    return loanMonths;
  }

  /** How many loans ended so. */
  @SuppressWarnings("EnumOrdinal")
  public long count(Ending ending) {
    return endings[ending.ordinal()];
  }

  public DriverRows rows() {
    return rows;
  }

  public int months(int row) {
    return (int) rows.figure(row, MONTHS);
  }

  /** So many months from the start of the watch, or those to maturity if they are fewer. */
  public int monthsAhead(int row, int most) {
    return (int) Math.min(most, Math.ceil(rows.figure(row, MONTHS_LEFT)));
  }

  @SuppressWarnings("EnumOrdinal")
  public boolean endsIn(int row, Ending ending) {
    return rows.figure(row, ENDING) == ending.ordinal();
  }

  /** The months in which the event could have come. A loan cannot prepay as it defaults. */
  int monthsAtRisk(int row, Ending event) {
    return months(row) - (event == Ending.PREPAID && endsIn(row, Ending.DEFAULT) ? 1 : 0);
  }
}
