package recoup.model.allowance;

import recoup.base.Quantity;

/**
 * A balance that level monthly payments repay.
 *
 * @param apr the annual rate as a fraction; a twelfth of it accrues each month
 * @param months the payments that are left
 */
public record Repayment(double balance, double apr, int months) {
  public Repayment {
    Quantity.NOT_NEGATIVE.check("balance", balance);
    Quantity.FRACTION.check("apr", apr);
    Quantity.COUNT.check("remaining_term", months);
  }

  /**
   * What is owed after 0, 1 … n payments: {@code B(k) = balance·(1 − s(k)/s(n))}, where {@code s(k)
   * = ((1+i)^k − 1)/i}. Summing s month by month keeps it exact at a rate of 0.
   */
  double[] balances() {
    double[] owed = new double[months + 1];
    for (int k = 1; k <= months; k++) {
      owed[k] = owed[k - 1] * (1 + apr / 12) + 1;
    }
    for (int k = 1; k <= months; k++) {
      owed[k] = balance * (1 - owed[k] / owed[months]);
    }
    owed[0] = balance;
    return owed;
  }
}
