package recoup.model.collateral;

import recoup.base.Quantity;

/** An appraisal or a sale. An unknown make or model is empty. */
public record Appraisal(String make, String model, double ageMonths, double value) {
  public Appraisal {
    Quantity.MONTHS.check("age_months", ageMonths);
    Quantity.POSITIVE.check("value", value);
  }
}
