package recoup.model.hedonic.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import recoup.base.FitLog;
import recoup.base.RowSource;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.MakeModel;

class SalesTableTest {
  /** Among so many sales, about ten pairs share any 32 bits of their hashes. */
  private static final int SALES = 300_000;

  private static final Cohort CIVIC = new Cohort(new MakeModel("Honda", "Civic"), 2018);

  @Test
  void manySalesOfOneModelAreSortedAlikeWhateverTheirOrder() {
    assertThat(sortedPrices(i -> SALES - 1 - i)).isEqualTo(sortedPrices(i -> i));
  }

  private static double[] sortedPrices(IntUnaryOperator order) {
    RowSource<HedonicSale> sales =
        (log, sink) -> IntStream.range(0, SALES).map(order).forEach(i -> sink.accept(sale(i)));
    SalesTable table = new SalesTable(sales, List.of(), new FitLog());
    return IntStream.range(0, SALES).mapToDouble(table::price).toArray();
  }

  private static HedonicSale sale(int i) {
    return new HedonicSale(
        12 * 2020, 9000 + i / 100.0, OptionalDouble.empty(), 30_000, CIVIC, "", List.of());
  }
}
