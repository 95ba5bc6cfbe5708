package recoup.kinds.drivers;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import recoup.base.Names;
import recoup.kinds.columns.NamedColumns;
import recoup.kinds.columns.Roles;
import recoup.kinds.panel.LoanRoles;
import recoup.table.Role;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** The drivers that most lenders have, and the options that the credit fits share. */
public final class DriverRoles {
  public static final Option DRIVERS = NamedColumns.option("drivers");
  public static final Option TERMS =
      new Option(
          "terms",
          "additive",
          "additive, for shrunken curves and pairs; or linear, for the textbook model with standard"
              + " errors");

  public static final Role ORIGINAL_LTV =
      Role.of("ltv", "the LTV at origination", "loan to value", "OLTV", "original ltv");
  public static final Role PTI =
      Role.of("pti", "payment to income", "payment to income", "paymentToIncomePercentage");
  public static final Role APR =
      Role.of("apr", "the annual interest rate", "interest rate", "annual percentage rate");

  /** These are found under their synonyms too. */
  public static final ImmutableList<Role> USUAL =
      ImmutableList.of(Roles.FICO, ORIGINAL_LTV, LoanRoles.DTI, PTI, APR);

  private DriverRoles() {}

  /** Whether the option {@code terms} asks for the textbook model. */
  public static boolean isLinear(Options options) {
    return options.get(TERMS).choice("additive", "linear").equals("linear");
  }

  /** The first of the roles that has this name, whatever its case and punctuation. */
  public static Optional<Role> named(String name, List<Role> roles) {
    return roles.stream()
        .filter(role -> Names.key(role.name()).equals(Names.key(name)))
        .findFirst();
  }
}
