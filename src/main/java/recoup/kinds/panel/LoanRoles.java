package recoup.kinds.panel;

import com.google.common.collect.ImmutableList;
import java.util.regex.Pattern;
import recoup.base.Names;
import recoup.kinds.columns.Roles;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.unit.Measure;

/** The columns of a loan panel. */
public final class LoanRoles {
  public static final Role ACCOUNT =
      Role.of(
              "account",
              "the loan's name or number",
              "account id",
              "account number",
              "account no",
              "acct",
              "loan",
              "loan id",
              "loan number",
              "loan identifier",
              "loan sequence number",
              "assetNumber")
          .asText();
  static final Role DATE =
      Role.of(
          "date",
          "the row's month",
          "month",
          "period",
          "as of",
          "as of date",
          "report date",
          "reporting date",
          "reporting period",
          "monthly reporting period",
          "ACT_PERIOD");
  public static final Role LOAN_AGE =
      Role.of(
              "loan_age",
              "the loan's age in months",
              "age months",
              "loan age months",
              "months on book",
              "MOB")
          .in(Measure.MONTHS);
  public static final Role REMAINING_TERM =
      Role.of(
              "remaining_term",
              "the months that are left to maturity",
              "months remaining",
              "remaining months",
              "months left",
              "remainingTermtoMaturityNumber",
              "term remaining",
              "months to maturity",
              "remaining months to maturity")
          .in(Measure.MONTHS);
  public static final Role DTI =
      Role.of("dti", "debt to income", "debt to income", "debt to income ratio", "dti ratio");
  public static final Role BALANCE =
      Role.of(
              "balance",
              "what is owed at the month's end",
              "current balance",
              "outstanding balance",
              "principal balance",
              "UPB",
              "current UPB",
              "current actual UPB")
          .in(Measure.MONEY);
  public static final Role DAYS_LATE =
      Role.of(
              "days_late",
              "the arrears in days",
              "DPD",
              "days past due",
              "days delinquent",
              "days in arrears",
              "delinquency days")
          .in(Measure.DAYS);
  public static final Role MONTHS_LATE =
      Role.of(
              "months_late",
              "the arrears in months; serves instead of days_late",
              "months past due",
              "months delinquent",
              "months in arrears",
              "delinquency months")
          .in(Measure.MONTHS);
  static final Role COLLECTIONS =
      Role.of(
              "collections",
              "the cash collected in the month, apart from a sale's proceeds",
              "collection",
              "collected",
              "amount collected",
              "cash collected")
          .in(Measure.MONEY);
  static final Role CHARGED_OFF =
      Role.of(
          "charged_off",
          "TRUE or 1 in the month of charge-off",
          "charge off",
          "charge off flag",
          "charged off flag",
          "written off",
          "write off flag");
  public static final Role VALUE =
      Role.of(
              "value",
              "the collateral's value",
              "collateral value",
              "property value",
              "vehicle value")
          .in(Measure.MONEY);
  public static final Role ORIGINAL_BALANCE =
      Role.of(
              "original_balance",
              "the amount lent; with it, ltv is the original LTV",
              "original UPB",
              "ORIG_UPB",
              "original loan amount")
          .in(Measure.MONEY);
  static final Role PROCEEDS =
      Role.of(
              "proceeds",
              "the sale's proceeds, net of costs",
              "sale proceeds",
              "net proceeds",
              "net sale proceeds")
          .in(Measure.MONEY);
  static final Role SALE_DATE =
      Role.of(
          "sale_date",
          "when the collateral was sold; else the month of the row with proceeds",
          "disposition date");

  public static final ImmutableList<Role> PANEL =
      ImmutableList.of(
          ACCOUNT,
          DATE,
          LOAN_AGE,
          Roles.FICO,
          DTI,
          BALANCE,
          DAYS_LATE,
          MONTHS_LATE,
          COLLECTIONS,
          CHARGED_OFF,
          Roles.LTV,
          VALUE,
          ORIGINAL_BALANCE,
          PROCEEDS,
          SALE_DATE);

  private static final Pattern ORIGINAL_LTV = Pattern.compile("oltv.*|orig.*");

  private LoanRoles() {}

  /** Whether an LTV's header says that it is the one at origination. */
  public static boolean isOriginalLtv(Column ltv) {
    return ORIGINAL_LTV.matcher(Names.key(ltv.header())).matches();
  }
}
