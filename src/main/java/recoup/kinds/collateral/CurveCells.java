package recoup.kinds.collateral;

import java.util.List;
import recoup.base.Quantity;
import recoup.model.collateral.Curve;
import recoup.model.collateral.ExponentialCurve;
import recoup.model.collateral.QuadraticCurve;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;

/**
 * A curve as the cells a, b, c and t_max. An exponential curve has that word for its a, so that
 * neither a formula nor an older release can take it for a quadratic.
 */
public final class CurveCells {
  static final String EXPONENTIAL = "exponential";

  private CurveCells() {}

  public static List<Object> of(Curve curve) {
    if (curve instanceof ExponentialCurve own) {
      return List.of(EXPONENTIAL, own.b(), own.c(), Cells.orBlank(own.tMax()));
    }
    QuadraticCurve own = (QuadraticCurve) curve;
    return List.of(own.a(), own.b(), own.c(), Cells.orBlank(own.tMax()));
  }

  public static Curve read(Field a, Field b, Field c, double tMax) {
    return a.text().equalsIgnoreCase(EXPONENTIAL)
        ? new ExponentialCurve(b.number(Quantity.ANY), c.number(Quantity.ANY), tMax)
        : new QuadraticCurve(
            a.number(Quantity.ANY), b.number(Quantity.ANY), c.number(Quantity.ANY), tMax);
  }
}
