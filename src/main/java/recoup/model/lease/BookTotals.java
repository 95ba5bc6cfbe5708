package recoup.model.lease;

import java.util.NavigableMap;
import java.util.TreeMap;

/** The sums over some leases, with each maturity's loss against the market. Not thread-safe. */
public final class BookTotals {
  /** By month. A lease that the market cannot move is in {@link #certainLoss} instead. */
  final NavigableMap<Integer, MaturityLoss> maturities = new TreeMap<>();

  double certainLoss;
  private long leases;
  private double residual;
  private double value;
  private double expectedLoss;
  private double returns;

  public void add(LeaseRisk lease) {
    leases++;
    residual += lease.end.residual();
    value += lease.value();
    expectedLoss += lease.expectedLoss();
    returns += lease.returnProbability();
    if (lease.deviation > 0) {
      maturities
          .computeIfAbsent(lease.end.month(), month -> new MaturityLoss(lease.deviation))
          .add(lease);
    } else {
      certainLoss += lease.expectedLoss();
    }
  }

  public long leases() {
    return leases;
  }

  public double contractResidual() {
    return residual;
  }

  public double value() {
    return value;
  }

  public double expectedLoss() {
    return expectedLoss;
  }

  /** The number of cars that are expected back. */
  public double expectedReturns() {
    return returns;
  }
}
