package recoup.model.chain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import recoup.model.chargeoff.ChargeOffFit;
import recoup.model.panel.AccountCounts;
import recoup.model.twostage.TwoStageFit;

/**
 * The three models with the evidence for them.
 *
 * @param whole the accounts and defaults in the whole panel
 * @param fitted the accounts and defaults that were not held out
 * @param samples the rows behind each model
 * @param leafAccounts how many accounts are behind each leaf of Model II, by its node
 * @param sale the two-stage model of the sales, if there are any
 * @param ledger every row's state, target and fitted LGD
 */
public record ChainFit(
    AccountCounts whole,
    AccountCounts fitted,
    OptionalInt cutoff,
    Studies studies,
    Map<Stage, Sample> samples,
    Map<Integer, Integer> leafAccounts,
    Fitted<ChargeOffFit> chargedOff,
    Optional<TwoStageFit> sale,
    Fitted<PerformingFit> performing,
    ChainModel model,
    Ledger ledger,
    List<Backtest> backtests) {

  /** The three studies, and the period that the fit used for each. */
  public record Studies(
      ProbationStudy probationStudy,
      Period probation,
      ResolutionStudy resolutionStudy,
      Period resolution,
      RecoveryStudy recoveryStudy,
      Period recovery) {}

  /**
   * The rows behind one model.
   *
   * @param incomplete those left out because they lack an input or a balance
   * @param lacking how many rows lack each input, by its name
   */
  public record Sample(int rows, int accounts, int incomplete, Map<String, Long> lacking) {}
}
