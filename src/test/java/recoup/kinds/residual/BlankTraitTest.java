package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import recoup.table.grid.Grid;

/** A hedonic model takes a blank cell for a level, and says so where that matters. */
class BlankTraitTest {
  private static final List<String> HEADER =
      List.of("make", "model", "model_year", "mileage", "sale_date", "trim", "power", "price");

  @Test
  void aBlankThatMovesTheValueFarFromTheCataloguesBringsACaution() {
    // A car with no trim sells for half. A blank power makes no difference.
    Random random = new Random(2);
    List<List<?>> sales = new ArrayList<>(List.of(HEADER));
    for (int i = 0; i < 400; i++) {
      String trim = List.of("base", "base", "sport", "").get(random.nextInt(4));
      Object power = random.nextInt(4) == 0 ? "" : 100.0 + random.nextInt(100);
      int age = 1 + random.nextInt(9);
      double price = Math.exp(10 - 0.1 * age + 0.02 * random.nextGaussian());
      sales.add(car(age, trim, power, trim.isEmpty() ? price / 2 : price));
    }
    String model = Fits.handle(Fits.fit(Grid.ofRows(sales), "method=hedonic; features=ALL"));
    Grid cars = Grid.ofRows(List.of(HEADER, car(4, "", 150.0, 1), car(4, "base", "", 1)));
    Grid scored = Fits.call("RECOUP_SCORE", model, cars);
    int caution = scored.columns() - 1;
    assertThat(scored.get(1, caution))
        .asString()
        .matches("with trim blank, .* (49|50|51)% lower .*");
    assertThat(scored.get(2, caution)).isEqualTo("");
  }

  private static List<Object> car(int age, String trim, Object power, double price) {
    return List.of("Honda", "Civic", 2020.0 - age, 10_000.0 * age, "2020-12", trim, power, price);
  }
}
