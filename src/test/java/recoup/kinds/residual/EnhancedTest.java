package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static recoup.kinds.residual.Fits.handle;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import recoup.base.ErrorKind;
import recoup.base.Quantity;
import recoup.stats.Logit;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;
import recoup.testing.Formulas;

/** The independent program is Commons Math's dense QR, with a column for every effect and step. */
class EnhancedTest {
  private static final KnownMarket MARKET = new KnownMarket(1200, 0.1);
  private static final ModelTable MODEL =
      MARKET.fit("method=enhanced; penalty_make_model=2; penalty_model_year=3; penalty_market=30");

  @Test
  void equalsTheJointRidgeFit() {
    int n = MARKET.logits.length;
    int models = MARKET.terms.size() + 1;
    int years = models + 12;
    int steps = years + 12 * 7;
    int columns = steps + 59;
    RealMatrix x = new Array2DRowRealMatrix(n + columns - models, columns);
    for (int i = 0; i < n; i++) {
      List<Object> sale = MARKET.sales.get(i + 1);
      int model = Integer.parseInt(sale.get(5).toString().substring(1));
      x.setSubMatrix(new double[][] {MARKET.design[i]}, i, 0);
      x.setEntry(i, models - 1, Math.log((Double) sale.get(2)));
      x.setEntry(i, models + model, 1);
      x.setEntry(i, years + 7 * model + ((Double) sale.get(3)).intValue() - 2001, 1);
      for (int step = 0;
          YearMonth.of(2008, 1).plusMonths(step).isBefore(YearMonth.parse(sale.get(0).toString()));
          step++) {
        x.setEntry(i, steps + step, 1);
      }
    }
    for (int column = models; column < columns; column++) {
      x.setEntry(
          n + column - models, column, Math.sqrt(column < years ? 2 : column < steps ? 3 : 30));
    }
    RealVector y = new ArrayRealVector(Arrays.copyOf(MARKET.logits, x.getRowDimension()));
    double[] dense =
        x.operate(new QRDecomposition(x).getSolver().solve(y)).getSubVector(0, n).toArray();
    double[] fitted = Fits.numbers("AUTOCYCLE_PTM", handle(MODEL), Grid.ofRows(MARKET.sales));
    assertThat(Arrays.stream(fitted).map(Logit::logit).toArray())
        .containsExactly(dense, within(1e-8));
  }

  @Test
  void choosesPenaltiesNearTheTrueRatiosOfVariances() {
    // The noise has a spread of 0.2 and each effect 0.1, so the ratio is 4; the market has no
    // steps.
    Section summary = new KnownMarket(4000, 0.1).fit("method=enhanced").section("summary");
    assertThat(summary.item("penalty_model_year").number(Quantity.ANY)).isBetween(2.0, 8.0);
    assertThat(summary.item("penalty_market").number(Quantity.ANY)).isGreaterThan(1000);
    Section wider = new KnownMarket(4000, 0.4).fit("method=enhanced").section("summary");
    assertThat(wider.item("penalty_model_year").number(Quantity.ANY)).isBetween(0.125, 0.5);
    assertThat(wider.item("penalty_make_model").number(Quantity.ANY)).isBetween(0.06, 1.0);
  }

  @Test
  void anUnseenVehicleHasNoEffectAndTheMarketHoldsItsLastLevel() {
    String car = "make=Acme; model=One; model_year=2006; msrp=25000; segment=Van";
    assertThat(Fits.explained("make-model", handle(MODEL), car, "2015-05").subList(3, 5))
        .containsExactly(0.0, "never seen, so its effect is 0");
    List<List<Object>> market = MODEL.section("market").rows();
    assertThat(Fits.explained("market level", handle(MODEL), car, "2015-05").subList(3, 5))
        .containsExactly(market.get(market.size() - 1).get(1), "as in 2012-12");
    Formulas.calc()
        .with("M", Grid.single(handle(MODEL)))
        .assertFails(
            "AUTOCYCLE_PTM(M,\"model=One; model_year=2006; segment=Van\",\"2015-05\")",
            ErrorKind.NA,
            "no MSRP",
            "add msrp");
  }
}
