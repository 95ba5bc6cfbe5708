package recoup.model.panel;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Locale;

/**
 * A loan's risk drivers in one month. An input that is missing is NaN.
 *
 * @param age in months
 * @param ltv the balance over the collateral's value
 */
public record Loan(double age, double dti, double fico, double ltv) {
  /** One of the inputs. */
  public enum Input {
    LOAN_AGE,
    DTI,
    FICO,
    LTV;

    /** The inputs of every model, secured or not. */
    public static final ImmutableList<Input> UNSECURED = ImmutableList.of(LOAN_AGE, DTI, FICO);

    /** Its name in tables and options. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public double get(Input input) {
    return switch (input) {
      case LOAN_AGE -> age;
      case DTI -> dti;
      case FICO -> fico;
      case LTV -> ltv;
    };
  }

  /** The same loan at a younger age. */
  public Loan monthsEarlier(double months) {
    return new Loan(age - months, dti, fico, ltv);
  }

  /** Whether none of these inputs is missing. */
  public boolean has(List<Input> inputs) {
    for (Input input : inputs) {
      if (Double.isNaN(get(input))) {
        return false;
      }
    }
    return true;
  }
}
