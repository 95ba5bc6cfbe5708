package recoup.kinds.tape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.kinds.columns.Roles;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.drivers.DriverRoles;
import recoup.kinds.panel.LoanRoles;
import recoup.model.drivers.Driver;
import recoup.model.drivers.Drivers;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;

/** Works out the drivers that a tape only implies, such as an age from two dates. */
public final class ImpliedDrivers {
  private static final Role EXPOSURE = Roles.exposure("what is owed at default");

  private ImpliedDrivers() {}

  /** Their readers, in a new map for {@link DriverColumns}. The roles are the table's. */
  public static Map<String, ToDoubleFunction<Row>> of(
      Drivers drivers, List<Role> roles, TapeColumns tape) {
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
      if (driver.numeric() && EXPOSURE.matches(name) && !hasColumn(name, roles, tape)) {
        tape.log.note("Today's balance serves as the driver %s.", name);
        Column balance = tape.table.column(TapeRoles.BALANCE);
        implied.put(Names.key(name), row -> row.number(balance, Quantity.NOT_NEGATIVE));
      }
    }
    return implied;
  }

  private static boolean hasColumn(String driver, List<Role> roles, TapeColumns tape) {
    return DriverRoles.named(driver, roles).filter(tape.table::has).isPresent();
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
