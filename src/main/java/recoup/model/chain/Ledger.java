package recoup.model.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.model.panel.Account;
import recoup.model.panel.AccountHistory;
import recoup.model.panel.Holdout;
import recoup.model.panel.Loan;
import recoup.model.panel.Panel;
import recoup.model.panel.SamplePart;
import recoup.model.panel.State;
import recoup.model.panel.StateRules;

/**
 * Every row's state, target and fitted LGD under a fitted chain. Rows up to the cut-off are judged
 * by what was known then, and later rows by the whole panel.
 */
public record Ledger(
    Panel panel, Holdout holdout, StateRules rules, Targets targets, ChainModel model) {
  /**
   * A target beside its model's value.
   *
   * @param monthsObserved how many more months of recoveries were observed; 0 in the other models
   * @param fitted for Model III, over the months that were observed; NaN if it was not fitted
   */
  public record Pair(
      Stage stage,
      SamplePart part,
      String account,
      Loan loan,
      int month,
      int monthsInState,
      int monthsObserved,
      double target,
      double fitted) {}

  /** One row of the panel. */
  public record Line(
      String account, int month, State state, SamplePart part, Optional<Pair> pair) {}

  /** The same rows under a model of other data. A sale's loss still comes from these. */
  public Ledger under(ChainModel saved) {
    Targets own =
        new Targets(
            targets.settings(),
            saved.terms(),
            saved.chargedOff().value(),
            targets.sale(),
            targets.shortfalls());
    return new Ledger(panel, holdout, rules, own, saved);
  }

  /** The rows, by account and month. */
  public Stream<Line> lines() {
    return panel.whole().accounts().stream().flatMap(this::lines);
  }

  /** The targets, by account. */
  public Stream<Pair> pairs() {
    return panel.whole().accounts().stream().flatMap(account -> pairs(account).stream());
  }

  private Stream<Line> lines(Account account) {
    List<State> early = holdout.fitted().history(account, rules).states();
    List<State> whole = panel.whole().history(account, rules).states();
    Map<Integer, Pair> byMonth = new HashMap<>();
    pairs(account).forEach(pair -> byMonth.put(pair.month, pair));
    return IntStream.range(0, account.size())
        .mapToObj(
            row ->
                new Line(
                    account.id(),
                    account.month(row),
                    (row < early.size() ? early : whole).get(row),
                    holdout.part(account, account.month(row)),
                    Optional.ofNullable(byMonth.get(account.month(row)))));
  }

  private List<Pair> pairs(Account account) {
    List<Pair> pairs = pairs(holdout.fitted().history(account, rules));
    if (account.month(account.size() - 1) > holdout.cutoff()) {
      pairs(panel.whole().history(account, rules)).stream()
          .filter(pair -> pair.part == SamplePart.OUT_OF_TIME)
          .forEach(pairs::add);
    }
    return pairs;
  }

  private List<Pair> pairs(AccountHistory history) {
    List<Pair> pairs = new ArrayList<>();
    Optional<DefaultedModel> second = model.defaulted().value();
    if (second.isPresent()) {
      add(pairs, Stage.PERFORMING, targets.performing(history, second.get(), panel.inputs()));
    }
    add(pairs, Stage.DEFAULT, targets.defaulted(history));
    Recovery.of(history)
        .filter(targets.shortfalls()::admits)
        .ifPresent(recovery -> add(pairs, Stage.CHARGED_OFF, recovery.observations(model.terms())));
    return pairs;
  }

  private void add(List<Pair> pairs, Stage stage, List<Observation> rows) {
    List<Loan.Input> inputs =
        stage == Stage.CHARGED_OFF ? targets.settings().hazard().inputs() : panel.inputs();
    for (Observation row : rows) {
      if (row.isComplete(inputs)) {
        SamplePart part = holdout.part(row.account(), row.month());
        pairs.add(
            new Pair(
                stage,
                part,
                row.account().id(),
                row.loan(),
                row.month(),
                row.monthsInState(),
                row.monthsObserved(),
                row.target(),
                fitted(stage, row)));
      }
    }
  }

  private double fitted(Stage stage, Observation row) {
    if (model.stage(stage).value().isEmpty()) {
      return Double.NaN;
    }
    return stage == Stage.CHARGED_OFF
        ? model.chargedOff().get().lgdSoFar(row.recoveryCase(), model.terms())
        : model.lgd(stage, row.monthsInState(), row.loan());
  }
}
