package recoup.kinds.allowance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.kinds.columns.Roles;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.drivers.DriverRoles;
import recoup.kinds.panel.LoanRoles;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverValues;
import recoup.model.drivers.Drivers;
import recoup.model.lgd.LgdModel;
import recoup.model.pd.PdModel;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;

/** Finds the PD and LGD models' drivers in a tape, and works out those that it only implies. */
final class ModelDrivers {
  private static final Role EXPOSURE = Roles.exposure("what is owed at default");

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
    Map<String, ToDoubleFunction<Row>> implied = new HashMap<>();
    String ltv = DriverRoles.ORIGINAL_LTV.name();
    if (names.contains(ltv) && tape.table.has(DriverRoles.ORIGINAL_LTV)) {
      tape.log.note(
          "%s was taken as the LTV at origination.",
          tape.table.column(DriverRoles.ORIGINAL_LTV).header());
    } else if (names.contains(ltv)) {
      implied.put(ltv, originalLtv(tape));
    }
    String age = Names.key(TapeRoles.LOAN_AGE.name());
    if (names.contains(age) && tape.hasLoanAge()) {
      implied.put(age, tape.loanAge());
    }
    for (Driver driver : drivers.named()) {
      String name = driver.name();
      if (driver.numeric() && EXPOSURE.matches(name) && !hasColumn(name, models, tape)) {
        tape.log.note("Today's balance serves as the driver %s.", name);
        Column balance = tape.table.column(TapeRoles.BALANCE);
        implied.put(Names.key(name), row -> row.number(balance, Quantity.NOT_NEGATIVE));
      }
    }
    // A tape's APR must be a fraction, so its user could not match a model that has points.
    int apr = names.indexOf(TapeRoles.APR.name());
    if (apr >= 0 && drivers.named().get(apr).median() > 1) {
      tape.log.note("A model was fitted on apr in points, so it is given 100 times the loans'.");
      Column rate = tape.table.column(TapeRoles.APR);
      implied.put(names.get(apr), row -> 100 * row.field(rate).number(Quantity.FRACTION));
    }
    return new DriverColumns(drivers, roles(models)).bind(tape.table, tape.log, implied);
  }

  private static boolean hasColumn(String driver, CreditModels models, TapeColumns tape) {
    return DriverRoles.named(driver, roles(models)).filter(tape.table::has).isPresent();
  }

  private static ToDoubleFunction<Row> originalLtv(TapeColumns tape) {
    if (!tape.table.has(LoanRoles.ORIGINAL_BALANCE) || !tape.table.has(TapeRoles.ORIGINAL_VALUE)) {
      throw tape.table.lacks(
          "the driver ltv, which needs the LTV at origination, or original_balance with"
              + " original_value",
          DriverRoles.ORIGINAL_LTV);
    }
    Column lent = tape.column(LoanRoles.ORIGINAL_BALANCE);
    Column worth = tape.column(TapeRoles.ORIGINAL_VALUE);
    return row ->
        row.isMissing(lent) || row.isMissing(worth)
            ? Double.NaN
            : row.number(lent, Quantity.POSITIVE) / row.number(worth, Quantity.POSITIVE);
  }
}
