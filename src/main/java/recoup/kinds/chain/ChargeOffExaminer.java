package recoup.kinds.chain;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.FittedRange;
import recoup.base.FittedRanges;
import recoup.base.FittedSpread;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.FitRequest;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.Rival;
import recoup.kinds.evidence.Target;
import recoup.model.chain.ChainModel;
import recoup.model.chain.Stage;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryCase;
import recoup.model.panel.Loan;

/** Model III's part of its report, when it is fitted alone. */
record ChargeOffExaminer(ChainModel model) implements Examiner {
  static final String BY_YEARS = "the average LGD of balances watched for as many years";

  private static final String SINCE = ChainRoles.MONTHS_SINCE_CHARGEOFF.name();
  private static final Target LOSS =
      new Target(Target.Nature.LOSS, "", "LGD so far", "charged-off balances", BY_YEARS);

  @Override
  public ModelDescription describe() {
    String prefix = Stage.CHARGED_OFF.title() + "'s ";
    return new ModelDescription(
        "This model gives the loss given default (LGD) of a balance that has been charged off. It"
            + " is tested on the loss so far, over the months for which each balance was watched.",
        "Model III",
        "A balance is collected at a steady rate that depends on the borrower, less costs and"
            + " discounting. This is Model III of Ojha and Aggarwal (Peaks2Tails). The ceiling on"
            + " what can be collected is Recoup's addition.",
        List.of(
            new KeyFigure("n", "Balances fitted", Display.NUMBER),
            new KeyFigure("rmse", "Root mean squared error in the rows fitted", Display.SHARE),
            new KeyFigure("max_months", "Months of collection", Display.NUMBER)),
        new FittedRanges(
            model.support().ranges().all().stream()
                .map(
                    range ->
                        new FittedRange(
                            range
                                .input()
                                .replace(prefix, "")
                                .replace(ChainRoles.MONTHS_IN_STATE.name(), SINCE),
                            range.low(),
                            range.high()))
                .toList()),
        Optional.empty());
  }

  @Override
  public void read(FitRequest data, FitLog log, Consumer<Case> sink) {
    ChargeOffModel third = model.chargedOff().get();
    List<Loan.Input> inputs = Loan.Input.UNSECURED.stream().filter(third::uses).toList();
    ChargeOffReader.forEach(
        data,
        ChargeOffKind.INSTANCE.roles(),
        inputs,
        log,
        row -> {
          double since = row.monthsSinceChargeOff();
          sink.accept(
              Case.of(
                      LOSS,
                      row.lgd(),
                      () -> inputs(row, inputs),
                      () ->
                          Prediction.of(
                              third.lgdSoFar(row, model.terms()),
                              model.cautions(
                                  Stage.CHARGED_OFF, since, row.loan().monthsEarlier(-since))))
                  .ofAccount(row.account())
                  .among(() -> peers(row.monthsObserved())));
        });
  }

  @Override
  public List<Rival> rivals(FitRequest data) {
    boolean ceiling = data.options().get(ChainOptions.CEILING).flag(false);
    return List.of(new Rival(rival(ceiling), "chargeoff", "ceiling=" + !ceiling));
  }

  @Override
  public List<Exhibit> exhibits(List<Case> sample) {
    return ChainExhibits.curves(model, Stage.CHARGED_OFF, SINCE, sample);
  }

  /** The name of the rival of a model that has a ceiling, or that has none. */
  static String rival(boolean ceiling) {
    return ceiling ? "no ceiling on recoveries" : "a ceiling on recoveries";
  }

  /** The loss so far mostly follows the months watched, so a fair benchmark does too. */
  static List<String> peers(double monthsObserved) {
    return List.of(String.valueOf(Math.ceil(monthsObserved / 12)));
  }

  /** Counts the spread of each input that a case is given. */
  static void countSpreads(List<RecoveryCase> cases, List<Loan.Input> used, FitLog log) {
    BiConsumer<String, ToDoubleFunction<RecoveryCase>> count =
        (input, value) -> cases.stream().mapToDouble(value).forEach(log.spread(input)::add);
    count.accept(ChainRoles.MONTHS_OBSERVED.name(), RecoveryCase::monthsObserved);
    count.accept(SINCE, RecoveryCase::monthsSinceChargeOff);
    used.forEach(input -> count.accept(input.label(), row -> row.loan().get(input)));
    log.spread(SINCE + FittedSpread.MONTHLY)
        .addWatches(
            cases.size(),
            i -> cases.get(i).monthsSinceChargeOff(),
            i -> cases.get(i).monthsObserved() + 1);
  }

  private static List<InputValue> inputs(RecoveryCase row, List<Loan.Input> used) {
    return Stream.concat(
            Stream.of(
                InputValue.of(ChainRoles.MONTHS_OBSERVED.name(), row.monthsObserved()),
                InputValue.of(SINCE, row.monthsSinceChargeOff())),
            used.stream().map(input -> InputValue.of(input.label(), row.loan().get(input))))
        .toList();
  }
}
