package recoup.kinds.columns;

import recoup.table.Role;
import recoup.table.unit.Measure;

/** The roles that more than one kind of table has. */
public final class Roles {
  public static final Role MAKE =
      Role.of(
              "make",
              "the vehicle's make",
              "manufacturer",
              "brand",
              "vehicle make",
              "vehicleManufacturerName")
          .asText();
  public static final Role MODEL =
      Role.of("model", "the vehicle's model", "model name", "vehicle model", "vehicleModelName")
          .asText();
  public static final Role MODEL_YEAR =
      Role.of(
          "model_year",
          "the four-digit model year",
          "year",
          "VehYear",
          "vehicle year",
          "vehicleModelYear");
  public static final Role LTV =
      Role.of(
          "ltv",
          "exposure over collateral value",
          "loan to value",
          "OLTV",
          "MTM_LTV",
          "current ltv",
          "original ltv");
  public static final Role FICO =
      Role.of(
          "fico",
          "the credit score",
          "fico score",
          "credit score",
          "CSCORE_B",
          "obligorCreditScore");

  private Roles() {}

  /** The exposure at default, which each kind of table describes in its own words. */
  public static Role exposure(String description) {
    return Role.of("ead", description, "exposure", "exposure at default").in(Measure.MONEY);
  }
}
