package recoup.model.lgd;

import java.util.List;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverRows;
import recoup.model.drivers.DriverValues;

/** The defaulted loans that a fit is given. The axis is the LTV. */
public final class Losses {
  private static final int LGD = 0;
  private static final int WEIGHT = 1;

  private final DriverRows rows;
  private double weights;
  private double weighted;
  private long below;
  private long above;

  public Losses(List<Driver> drivers) {
    this.rows = new DriverRows(drivers, 2);
  }

  /** Adds a loan, holding its LGD to [0, 1]. An LTV that is unknown is NaN. */
  public void add(DriverValues loan, double ltv, double lgd, double weight) {
    double held = Math.max(0, Math.min(1, lgd));
    below += lgd < 0 ? 1 : 0;
    above += lgd > 1 ? 1 : 0;
    weights += weight;
    weighted += weight * held;
    rows.add(loan, ltv, held, weight);
  }

  public int size() {
    return rows.size();
  }

  /** How many losses were below 0. */
  public long below() {
    return below;
  }

  /** How many losses were above 1. */
  public long above() {
    return above;
  }

  /** The weighted mean LGD. */
  public double mean() {
    return weighted / weights;
  }

  public DriverRows rows() {
    return rows;
  }

  public double lgd(int row) {
    return rows.figure(row, LGD);
  }

  /** Weights average 1, so that their unit changes neither the shrinkage nor a standard error. */
  double weight(int row) {
    return rows.figure(row, WEIGHT) * size() / weights;
  }
}
