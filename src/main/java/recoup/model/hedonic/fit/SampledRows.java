package recoup.model.hedonic.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import recoup.model.hedonic.Slots;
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
  private final double[][] numbers;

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
    this.numbers = new double[Slots.numberOf(all.traits().size())][size];
    Covariates row = all.blank();
    for (int i = 0; i < size; i++) {
      all.read(rows[i], row);
      for (int slot = 0; slot < numbers.length; slot++) {
        numbers[slot][i] = row.number(slot);
      }
    }
  }

  SaleCovariates all() {
    return all;
  }

  /** A sampled row's place among all the sales. */
  int source(int row) {
    return chosen[row];
  }

  /** The same, of every row. */
  int[] sources() {
    return chosen.clone();
  }

  double logPrice(int row) {
    return Math.log(all.sales().price(chosen[row]));
  }

  /** One of the numbers, for every row. */
  double[] numbers(int slot) {
    return numbers[slot].clone();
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
