package recoup.kinds.allowance;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.tape.ImpliedDrivers;
import recoup.kinds.tape.TapeColumns;
import recoup.kinds.tape.TapeRoles;
import recoup.model.drivers.DriverValues;
import recoup.model.drivers.Drivers;
import recoup.model.lgd.LgdModel;
import recoup.model.pd.PdModel;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;

/** Finds the PD and LGD models' drivers in a tape. */
final class ModelDrivers {
  private ModelDrivers() {}

  /** A tape's roles, and those of the models' drivers. */
  static List<Role> roles(CreditModels models) {
    List<Role> withPd =
        CreditModels.engine(models.pd(), PdModel.class)
            .map(pd -> new DriverColumns(pd.drivers(), TapeRoles.ALL).roles())
            .orElse(TapeRoles.ALL);
    return CreditModels.engine(models.lgd(), LgdModel.class)
        .map(lgd -> new DriverColumns(lgd.drivers(), withPd).roles())
        .orElse(withPd);
  }

  static Function<Row, DriverValues> bind(Drivers drivers, CreditModels models, TapeColumns tape) {
    List<String> names = drivers.named().stream().map(driver -> Names.key(driver.name())).toList();
    Map<String, ToDoubleFunction<Row>> implied = ImpliedDrivers.of(drivers, roles(models), tape);
    // A tape's APR must be a fraction, so its user could not match a model that has points.
    int apr = names.indexOf(TapeRoles.APR.name());
    if (apr >= 0 && drivers.named().get(apr).median() > 1) {
      tape.log.note("A model was fitted on apr in points, so it is given 100 times the loans'.");
      Column rate = tape.table.column(TapeRoles.APR);
      implied.put(names.get(apr), row -> 100 * row.field(rate).number(Quantity.FRACTION));
    }
    return new DriverColumns(drivers, roles(models)).bind(tape.table, tape.log, implied);
  }
}
