package recoup.model.chain;

import java.util.OptionalInt;
import recoup.model.chargeoff.ChargeOffFitter;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Holdout;

/**
 * The options of a fit. A period that is empty is chosen from the data.
 *
 * @param terms the cost and the rate; its recovery period is replaced
 * @param unfittedChargeOffLgd the LGD of a charge-off if Model III cannot be fitted
 * @param atDefault whether Model I's target is the LGD at default itself
 */
public record ChainSettings(
    RecoveryTerms terms,
    OptionalInt probation,
    OptionalInt resolution,
    OptionalInt maxMonths,
    ChargeOffFitter hazard,
    double unfittedChargeOffLgd,
    int maxDepth,
    int minLeaf,
    boolean atDefault,
    Holdout.Settings holdout) {}
