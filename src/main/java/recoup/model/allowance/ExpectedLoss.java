package recoup.model.allowance;

import java.util.Arrays;

/**
 * The expected loss of one loan, or the sum of many: {@code Σ S(k−1)·d(k)·LGD(k)·B(k−1)/(1+i)^k}. A
 * figure that names no scenario is the scenarios' weighted mean. Not thread-safe.
 */
public final class ExpectedLoss {
  private static final int YEAR = 12;

  private final AllowanceRules rules;
  private final double[] twelveMonths;
  private final double[] lifetime;
  private final double[] allowance;
  private final double[] balanceMonths;
  private final double[][] byMonth;
  private long loans;
  private double balance;
  private double highestLtv = Double.NaN;

  /** Of no loans. */
  public ExpectedLoss(AllowanceRules rules) {
    int count = rules.scenarios().size();
    this.rules = rules;
    this.twelveMonths = new double[count];
    this.lifetime = new double[count];
    this.allowance = new double[count];
    this.balanceMonths = new double[count];
    this.byMonth = new double[count][0];
  }

  /** Of one loan. */
  public static ExpectedLoss of(CreditLoan loan, AllowanceRules rules) {
    ExpectedLoss sum = new ExpectedLoss(rules);
    sum.loans = 1;
    sum.balance = loan.repayment().balance();
    LossSchedule schedule = new LossSchedule(loan, rules.discounted());
    for (int i = 0; i < sum.byMonth.length; i++) {
      int s = i;
      sum.byMonth[s] = new double[schedule.lastMonth() + 1];
      schedule.forEachMonth(rules.scenarios().get(s), month -> sum.add(s, month));
      sum.allowance[s] = rules.takesLifetime(loan.stage()) ? sum.lifetime[s] : sum.twelveMonths[s];
    }
    return sum;
  }

  private void add(int scenario, LossMonth month) {
    double loss = month.loss();
    byMonth[scenario][month.month()] = loss;
    lifetime[scenario] += loss;
    twelveMonths[scenario] += month.month() <= YEAR ? loss : 0;
    balanceMonths[scenario] += month.month() > 0 ? month.survival() * month.exposure() : 0;
    if (!(month.ltv() <= highestLtv)) {
      highestLtv = month.ltv();
    }
  }

  /** Adds other loans' figures, which follow the same rules. */
  public void add(ExpectedLoss other) {
    loans += other.loans;
    balance += other.balance;
    for (int s = 0; s < byMonth.length; s++) {
      twelveMonths[s] += other.twelveMonths[s];
      lifetime[s] += other.lifetime[s];
      allowance[s] += other.allowance[s];
      balanceMonths[s] += other.balanceMonths[s];
      double[] months = other.byMonth[s];
      if (months.length > byMonth[s].length) {
        byMonth[s] = Arrays.copyOf(byMonth[s], months.length);
      }
      for (int k = 0; k < months.length; k++) {
        byMonth[s][k] += months[k];
      }
    }
  }

  public long loans() {
    return loans;
  }

  public double balance() {
    return balance;
  }

  /** The loss from defaults so far and in the next 12 months. */
  public double twelveMonths() {
    return weighted(twelveMonths);
  }

  public double twelveMonths(int scenario) {
    return twelveMonths[scenario];
  }

  public double lifetime() {
    return weighted(lifetime);
  }

  public double lifetime(int scenario) {
    return lifetime[scenario];
  }

  public double allowance() {
    return weighted(allowance);
  }

  public double allowance(int scenario) {
    return allowance[scenario];
  }

  /** The years for which a unit of today's balance stays out, after defaults and prepayments. */
  public double averageLife() {
    return balance == 0 ? 0 : weighted(balanceMonths) / YEAR / balance;
  }

  /** The last month in which any of the loans is open. */
  public int lastMonth() {
    return byMonth[0].length - 1;
  }

  /** The loss from one month's defaults. Month 0 has the loans that are in default already. */
  public double inMonth(int month) {
    return weighted(Arrays.stream(byMonth).mapToDouble(months -> months[month]).toArray());
  }

  public double inMonth(int month, int scenario) {
    return byMonth[scenario][month];
  }

  /** One loan's highest LTV in any month of any scenario; NaN if its LGD needs none. */
  public double highestLtv() {
    return highestLtv;
  }

  private double weighted(double[] byScenario) {
    double sum = 0;
    for (int s = 0; s < byScenario.length; s++) {
      sum += rules.scenarios().get(s).weight() * byScenario[s];
    }
    return sum;
  }
}
