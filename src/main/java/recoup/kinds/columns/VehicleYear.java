package recoup.kinds.columns;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import recoup.base.Quantity;
import recoup.model.collateral.AgeBasis;
import recoup.model.residual.VehicleAge;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;

/**
 * The column that dates a table's vehicles: their model years, or their first registrations, as
 * listings outside America give them.
 *
 * @param isRegistration whether it holds dates, such as 08/2010, whatever its header
 */
public record VehicleYear(Column column, boolean isRegistration) {
  public static final Role REGISTRATION =
      Role.of(
          "registration_date",
          "the date of first registration; serves instead of model_year",
          "first registration",
          "first registration date",
          "date of first registration",
          "first registered",
          "reg date",
          "in service date",
          "Erstzulassung");

  private static final int ROWS_JUDGED = 200;
  private static final Pattern BARE_YEAR = Pattern.compile("\\d{4}(?:[.,]0+)?");

  /** A serial number, 08/2010, a whole date, Aug 2010 or 2010-08; not the two years 2010/11. */
  private static final Pattern DATE =
      Pattern.compile(
          "[2-5]\\d{4}|\\d\\d?[-/.]\\d{4}|\\d+[-/.]\\d\\d?[-/.]\\d.*|\\p{L}{3,10}[-/. ]+\\d{4}"
              + "|\\d{4}-\\d\\d(?<=-0\\d|-1[0-2])");

  /** Whether the table, whose roles must include both, has a column for either. */
  public static boolean isIn(Table table) {
    return table.has(Roles.MODEL_YEAR) || table.has(REGISTRATION);
  }

  /** Whether an option names either. */
  public static boolean isNamed(Table table) {
    return table.isNamed(Roles.MODEL_YEAR) || table.isNamed(REGISTRATION);
  }

  /** Model years serve, unless there are none or an option names the registration. */
  public static VehicleYear of(Table table) {
    boolean registration =
        table.isNamed(REGISTRATION) || (table.has(REGISTRATION) && !table.has(Roles.MODEL_YEAR));
    Column column = table.column(registration ? REGISTRATION : Roles.MODEL_YEAR);
    List<String> first = column.notation().firstTexts(ROWS_JUDGED);
    long dates = first.stream().filter(DATE.asMatchPredicate()).count();
    long years = first.stream().filter(BARE_YEAR.asMatchPredicate()).count();
    return new VehicleYear(column, dates == years ? registration : dates > years);
  }

  /** The model year, for which the year of registration stands in. */
  public int modelYear(Row row) {
    return isRegistration ? row.month(column).getYear() : (int) row.number(column, Quantity.YEAR);
  }

  /** The age in months: since registration, or by the rule of {@link VehicleAge}. */
  public int ageMonths(Row row, YearMonth month, String monthName) {
    if (isRegistration) {
      long months = ChronoUnit.MONTHS.between(row.month(column), month);
      if (months < 0) {
        throw row.unusable(column, "is after " + monthName);
      }
      return (int) months;
    }
    int modelYear = modelYear(row);
    requireBuilt(row, modelYear, month, monthName);
    return VehicleAge.months(modelYear, month);
  }

  /** Makes the row unusable if no vehicle of its model year can exist in that month. */
  public void requireBuilt(Row row, int modelYear, YearMonth month, String monthName) {
    if (!VehicleAge.isPossible(modelYear, month)) {
      throw row.unusable(column, "is years after " + monthName);
    }
  }

  /** What its ages count from. */
  public AgeBasis ageBasis() {
    return isRegistration ? AgeBasis.REGISTRATION_DATE : AgeBasis.MODEL_YEAR;
  }
}
