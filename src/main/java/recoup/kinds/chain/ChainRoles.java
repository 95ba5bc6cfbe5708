package recoup.kinds.chain;

import recoup.table.Role;
import recoup.table.unit.Measure;

/** The columns of charged-off accounts and of portfolios, beyond those of a panel. */
final class ChainRoles {
  static final Role MONTHS_SINCE_CHARGEOFF =
      Role.of(
              "months_since_chargeoff",
              "months from the charge-off to the balance",
              "months since charged off",
              "months since write off")
          .in(Measure.MONTHS);
  static final Role MONTHS_OBSERVED =
      Role.of("months_observed", "for how long recoveries were then watched", "observed months")
          .in(Measure.MONTHS);
  static final Role LGD =
      Role.of(
          "lgd",
          "the loss so far: 1 - (1 - cost) * discounted recoveries / balance",
          "observed lgd",
          "loss given default");
  static final Role STATE =
      Role.of("state", "performing, default or charged off", "loan state", "loan status", "status");
  static final Role MONTHS_IN_STATE =
      Role.of("months_in_state", "months since the default or the charge-off", "months in status")
          .in(Measure.MONTHS);

  private ChainRoles() {}
}
