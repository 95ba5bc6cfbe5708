package recoup.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import recoup.sample.SyntheticAppraisals;
import recoup.table.Grid;

/** A made-up book of auto loans, the same on every machine. */
final class SampleLoans {
  private static final int SEED = 7;
  private static final int OLDEST_AT_ORIGINATION = 108;
  private static final int TERM = 72;

  private SampleLoans() {}

  /** The loans under a header row. Each is secured on one of the sample's appraisals. */
  static Grid of(int count) {
    Grid vehicles = Grid.load(new SyntheticAppraisals(2L * count, SEED));
    Random random = new Random(SEED);
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "loan",
            "make",
            "model",
            "age",
            "original_value",
            "original_age",
            "balance",
            "ltv",
            "fico",
            "dti"));
    for (int row = 1; rows.size() <= count; row++) {
      double originalAge = (Double) vehicles.get(row, 2);
      if (originalAge > OLDEST_AT_ORIGINATION) {
        continue;
      }
      double value = (Double) vehicles.get(row, 3);
      int paid = 1 + random.nextInt(54);
      double fico = Math.rint(Math.min(840, Math.max(480, 690 + 65 * random.nextGaussian())));
      double ltv = Math.rint(Math.max(40, 98 + (690 - fico) / 8 + 18 * random.nextGaussian()));
      double growth = 1 + (0.04 + (850 - fico) / 3000) / 12;
      double owed =
          (StrictMath.pow(growth, TERM) - StrictMath.pow(growth, paid))
              / (StrictMath.pow(growth, TERM) - 1);
      rows.add(
          List.of(
              "L" + (1000 + rows.size()) + "-A",
              vehicles.get(row, 0),
              vehicles.get(row, 1),
              originalAge + paid,
              value,
              originalAge,
              Math.rint(value * ltv / 100 * owed),
              ltv,
              fico,
              Math.rint(Math.max(8, 34 + 8 * random.nextGaussian()))));
    }
    return Grid.ofRows(rows);
  }
}
