package recoup.model.pd;

import java.util.Optional;
import recoup.model.drivers.DriverValues;
import recoup.model.drivers.Drivers;
import recoup.model.drivers.Predictor;

/**
 * The logits of a month's default, and of its prepayment given no default. The axis is the loan's
 * age in that month.
 *
 * @param prepays empty if the data had no prepayment
 */
public record PdModel(Drivers drivers, Predictor defaults, Optional<Predictor> prepays) {
  public boolean hasPrepayment() {
    return prepays.isPresent();
  }

  /** The coming months of a loan that is so many months old. */
  public LoanHazards hazards(DriverValues loan, double age) {
    return new LoanHazards(this, loan, age);
  }
}
