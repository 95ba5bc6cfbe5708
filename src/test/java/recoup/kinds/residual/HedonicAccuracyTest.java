package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import recoup.base.Quantity;
import recoup.table.file.TableFiles;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.RealData;

/** The hedonic method on real sales that it was not fitted to. */
class HedonicAccuracyTest {
  /** The RMSE of log price of scikit-learn's boosting, from benchmarks/peer_tuned_boosting.py. */
  private static final Map<String, Double> BOOSTING =
      Map.of("carvana", 0.1048, "auction", 0.2605, "uk", 0.0949, "corolla", 0.1054);

  @Test
  void beatsTunedBoostingOnEachTableAndItsBandsHold() {
    double gains = 0;
    for (Map.Entry<String, Double> peer : BOOSTING.entrySet()) {
      String name = peer.getKey();
      Grid test = table(name + "_test");
      String model = Fits.handle(Fits.fit(table(name + "_fit"), "method=hedonic; features=ALL"));
      Grid bands = Fits.call("AUTOCYCLE_QUANTILE", model, test, Grid.row(0.1, 0.5, 0.9));
      List<double[]> priced =
          IntStream.range(0, bands.rows())
              .filter(row -> bands.get(row, 1) instanceof Double)
              .mapToObj(
                  row ->
                      IntStream.range(0, 3)
                          .mapToDouble(
                              i ->
                                  Math.log(
                                      Field.of("price", test.get(row + 1, 0))
                                              .number(Quantity.POSITIVE)
                                          / (Double) bands.get(row, i)))
                          .toArray())
              .toList();
      double rmse =
          Math.sqrt(
              priced.stream().mapToDouble(errors -> errors[1] * errors[1]).sum() / priced.size());
      double within =
          (double) priced.stream().filter(errors -> errors[0] >= 0 && errors[2] <= 0).count()
              / priced.size();
      assertThat((double) priced.size()).as(name).isGreaterThan(0.99 * (test.rows() - 1));
      assertThat(rmse).as(name).isLessThan(peer.getValue());
      assertThat(within).as(name).isBetween(0.7, 0.9);
      gains += 1 - rmse / peer.getValue();
    }
    assertThat(gains / BOOSTING.size()).isGreaterThan(0.03);
  }

  private static Grid table(String name) {
    return TableFiles.load(RealData.file("vehicles/holdouts/" + name + ".csv"), Options.NONE);
  }
}
