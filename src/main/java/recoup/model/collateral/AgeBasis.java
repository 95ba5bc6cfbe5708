package recoup.model.collateral;

import java.util.Locale;
import java.util.Optional;

/** What ages were worked out from. A model year's clock starts a year or more before a sale. */
public enum AgeBasis {
  /** They were given in months, or the model does not say. */
  AGE_MONTHS,
  MODEL_YEAR,
  REGISTRATION_DATE;

  /** The name of the column's role. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The caution for an age on another basis than this one, on which an index was fitted. */
  public Optional<String> caution(AgeBasis used) {
    return used == this || used == AGE_MONTHS || this == AGE_MONTHS
        ? Optional.empty()
        : Optional.of(
            "the age is from "
                + used.label()
                + " but the index's were from "
                + label()
                + ", which differs by a year or more");
  }
}
