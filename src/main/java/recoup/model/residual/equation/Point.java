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
  double value(Variable variable) {
    return values.get(variable.index());
  }
}
