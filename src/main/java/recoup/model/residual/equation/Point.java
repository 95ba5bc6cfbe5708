package recoup.model.residual.equation;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;

/**
 * A vehicle in a month, as the equations see it.
 *
 * @param levels the level's number for each feature
 * @param values each variable less its centre
 */
public record Point(ImmutableIntArray levels, int month, int age, ImmutableDoubleArray values) {
  /** The same vehicle, with one variable at this distance from its centre. */
  public Point with(Variable variable, double distance) {
    double[] moved = values.toArray();
    moved[variable.index()] = distance;
    return new Point(levels, month, age, ImmutableDoubleArray.copyOf(moved));
  }

  double value(Variable variable) {
    return values.get(variable.index());
  }
}
