package recoup.model.residual.equation;

import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.Map;
import recoup.model.economy.Economy;
import recoup.model.vehicle.Levels;

/**
 * What a model's equations are built from.
 *
 * @param centres the variables that it has, each with a value near its mean. Measuring from there
 *     keeps the cross-products well conditioned, and changes no forecast
 * @param seasonal whether it has month-of-year terms
 * @param youngest the lowest age in its sales, in months
 * @param oldest the highest
 */
public record Basis(
    Levels levels, Map<Variable, Double> centres, boolean seasonal, int youngest, int oldest) {
  public Basis {
    centres = Maps.immutableEnumMap(centres);
  }

  /** Whether the model has the variable. The constant and age squared need no centre. */
  public boolean has(Variable variable) {
    return variable == Variable.CONSTANT
        || variable == Variable.AGE_SQUARED
        || centres.containsKey(variable);
  }

  public double centre(Variable variable) {
    Double centre = centres.get(variable);
    return centre == null ? 0 : centre;
  }

  /** Its variables that come from the economy. */
  public List<Variable> macroVariables() {
    return centres.keySet().stream().filter(variable -> variable.series().isPresent()).toList();
  }

  /** A vehicle in a month. Its MSRP matters only to a model that has log MSRP. */
  public Point point(
      ImmutableIntArray levels, int month, int age, double mpy, double msrp, Economy economy) {
    double[] values = new double[Variable.ALL.size()];
    for (int i = 0; i < values.length; i++) {
      Variable variable = Variable.ALL.get(i);
      Double centre = centres.get(variable);
      if (centre != null) {
        double value =
            switch (variable) {
              case AGE -> age;
              case MPY -> mpy;
              case LOG_MSRP -> Math.log(msrp);
              default -> variable.in(economy, month);
            };
        values[i] = value - centre;
      }
    }
    double centredAge = values[Variable.AGE.index()];
    values[Variable.CONSTANT.index()] = 1;
    values[Variable.AGE_SQUARED.index()] = centredAge * centredAge;
    return new Point(levels, month, age, ImmutableDoubleArray.copyOf(values));
  }
}
