package recoup.kinds.tape;

import com.google.common.collect.ImmutableList;
import java.util.stream.Stream;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.VehicleYear;
import recoup.kinds.drivers.DriverRoles;
import recoup.kinds.panel.LoanRoles;
import recoup.table.Role;
import recoup.table.unit.Measure;

/** The columns of a loan tape. The SEC's ABS-EE headers are among the synonyms. */
public final class TapeRoles {
  public static final Role BALANCE =
      also(LoanRoles.BALANCE, "loan balance", "reportingPeriodActualEndBalanceAmount");
  public static final Role APR =
      also(
          DriverRoles.APR,
          "rate",
          "current interest rate",
          "note rate",
          "contract rate",
          "reportingPeriodInterestRatePercentage");
  public static final Role TERM = LoanRoles.REMAINING_TERM;
  public static final Role PD =
      Role.of("pd", "the annual probability of default", "annual pd", "probability of default");
  public static final Role CPR = Role.of("cpr", "the annual prepayment rate", "prepayment rate");
  public static final Role LGD =
      Role.of("lgd", "the share that a default loses", "loss given default");
  public static final Role STAGE = Role.of("stage", "1, 2 or 3", "IFRS9 stage", "ECL stage");
  public static final Role DAYS_LATE = also(LoanRoles.DAYS_LATE, "currentDelinquencyStatus");
  public static final Role AS_OF =
      Role.of(
          "as_of",
          "the date of the balance",
          "as of date",
          "report date",
          "reporting date",
          "reportingPeriodEndDate",
          "reportingPeriodEndingDate");
  public static final Role ORIGINATION =
      Role.of("origination_date", "when the loan was made", "date opened", "contract date");
  public static final Role LOAN_AGE =
      Role.of("loan_age", "the loan's age in months", "loan age months", "months on book", "MOB")
          .in(Measure.MONTHS);
  public static final Role VALUE = also(LoanRoles.VALUE, "current value");
  public static final Role ORIGINAL_VALUE =
      Role.of(
              "original_value",
              "the vehicle's value at origination",
              "value at origination",
              "vehicleValueAmount")
          .in(Measure.MONEY);

  public static final Role VEHICLE_AGE =
      Role.of("age_months", "the vehicle's age today, in months", "vehicle age months")
          .in(Measure.MONTHS);
  public static final Role DEPRECIATION =
      Role.of("depreciation", "the share of its value that the vehicle loses in a year");

  public static final ImmutableList<Role> ALL =
      ImmutableList.of(
          LoanRoles.ACCOUNT,
          BALANCE,
          APR,
          TERM,
          PD,
          CPR,
          LGD,
          STAGE,
          DAYS_LATE,
          LoanRoles.MONTHS_LATE,
          AS_OF,
          ORIGINATION,
          LOAN_AGE,
          VALUE,
          ORIGINAL_VALUE,
          LoanRoles.ORIGINAL_BALANCE,
          DriverRoles.ORIGINAL_LTV,
          DEPRECIATION,
          Roles.MAKE,
          Roles.MODEL,
          Roles.MODEL_YEAR,
          VehicleYear.REGISTRATION,
          VEHICLE_AGE,
          Roles.FICO,
          LoanRoles.DTI);

  private TapeRoles() {}

  private static Role also(Role role, String... synonyms) {
    return new Role(
        role.name(),
        role.description(),
        Stream.concat(role.synonyms().stream(), Stream.of(synonyms)).toList(),
        role.measure(),
        role.text());
  }
}
