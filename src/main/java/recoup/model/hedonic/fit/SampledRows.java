package recoup.model.hedonic.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.GroupedRows;

/**
 * All the sales if they are few enough, or else evenly spaced ones. Since they are sorted by a
 * hash, that is a random sample of each make-model, and always the same one.
 */
final class SampledRows implements GroupedRows {
  private final SaleCovariates all;
  private final int[] chosen;
  private final int[] starts;

  SampledRows(SaleCovariates all, int most) {
    int size = Math.min(most, all.size());
    int[] rows = IntStream.range(0, size).map(i -> (int) ((long) i * all.size() / size)).toArray();
    this.all = all;
    this.chosen = rows;
    this.starts =
        IntStream.rangeClosed(0, all.groups())
            .map(group -> Arrays.binarySearch(rows, all.start(group)))
            .map(found -> found < 0 ? -found - 1 : found)
            .toArray();
  }

  SaleCovariates all() {
    return all;
  }

  /** A sampled row's place among all the sales. */
  int source(int row) {
    return chosen[row];
  }

  double logPrice(int row) {
    return Math.log(all.sales().price(chosen[row]));
  }

  /** One of the numbers, for every row. */
  double[] numbers(int slot) {
    Covariates row = blank();
    double[] values = new double[chosen.length];
    for (int i = 0; i < values.length; i++) {
      read(i, row);
      values[i] = row.number(slot);
    }
    return values;
  }

  @Override
  public int groups() {
    return all.groups();
  }

  @Override
  public int start(int group) {
    return starts[group];
  }

  @Override
  public Covariates blank() {
    return all.blank();
  }

  @Override
  public void read(int row, Covariates into) {
    all.read(chosen[row], into);
  }
}
