package recoup.kinds.chain;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.FittedRange;
import recoup.base.FittedRanges;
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
  private static final Target LOSS =
      new Target(
          Target.Nature.LOSS,
          "",
          "LGD so far",
          "charged-off balances",
          "the average LGD of balances watched for as many years");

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
                            range.input().replace(prefix, ""), range.low(), range.high()))
                .toList()),
        Optional.empty());
  }

  @Override
  public void read(FitRequest data, FitLog log, Consumer<Case> sink) {
    ChargeOffModel third = model.chargedOff().get();
    List<Loan.Input> inputs = Loan.Input.UNSECURED.stream().filter(third::uses).toList();
    ChargeOffReader.rows(data, ChargeOffKind.INSTANCE.roles(), inputs, log)
        .read(
            log,
            row -> {
              if (row.monthsObserved() > 0) {
                log.use();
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
                                        Stage.CHARGED_OFF,
                                        since,
                                        row.loan().monthsEarlier(-since))))
                        .ofAccount(row.account())
                        .among(
                            () -> List.of(String.valueOf(Math.ceil(row.monthsObserved() / 12)))));
              } else {
                log.exclude("observed for 0 months");
              }
            });
  }

  @Override
  public List<Rival> rivals(FitRequest data) {
    boolean ceiling = data.options().get(ChainOptions.CEILING).flag(false);
    return List.of(
        new Rival(
            ceiling ? "no ceiling on recoveries" : "a ceiling on recoveries",
            "chargeoff",
            "ceiling=" + !ceiling));
  }

  @Override
  public List<Exhibit> exhibits(List<Case> sample) {
    return ChainExhibits.curves(model, Stage.CHARGED_OFF, sample);
  }

  private static List<InputValue> inputs(RecoveryCase row, List<Loan.Input> used) {
    return Stream.concat(
            Stream.of(
                InputValue.of(ChainRoles.MONTHS_OBSERVED.name(), row.monthsObserved()),
                InputValue.of(ChainRoles.MONTHS_IN_STATE.name(), row.monthsSinceChargeOff())),
            used.stream().map(input -> InputValue.of(input.label(), row.loan().get(input))))
        .toList();
  }
}
