package recoup.model.chain;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.SpreadCounter;
import recoup.base.Words;
import recoup.model.chargeoff.ChargeOffFit;
import recoup.model.chargeoff.RecoveryCase;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.AccountCounts;
import recoup.model.panel.AccountHistory;
import recoup.model.panel.DefaultSpell;
import recoup.model.panel.Holdout;
import recoup.model.panel.Loan;
import recoup.model.panel.Outcome;
import recoup.model.panel.Panel;
import recoup.model.panel.PanelView;
import recoup.model.panel.StateRules;
import recoup.model.twostage.Liquidation;
import recoup.model.twostage.TwoStageFit;
import recoup.model.twostage.TwoStageFitter;
import recoup.stats.RegressionTree;

/** Fits the chain from its last stage to its first, since each gives the targets of the next. */
public final class ChainFitter {

  private final Panel panel;
  private final ChainSettings settings;
  private final FitLog log;
  private final StageChecks checks;
  private final Map<Stage, ChainFit.Sample> samples = new EnumMap<>(Stage.class);
  private final Map<Integer, Integer> leafAccounts = new HashMap<>();

  private ChainFitter(Panel panel, ChainSettings settings, FitLog log) {
    this.panel = panel;
    this.settings = settings;
    this.log = log;
    this.checks = new StageChecks(log);
  }

  /** Fails if there is no default, or if none of the three models can be fitted. */
  public static ChainFit fit(Panel panel, ChainSettings settings, FitLog log) {
    ChainFit fit = new ChainFitter(panel, settings, log).fit();
    if (fit.model().stages().stream().allMatch(stage -> stage.value().isEmpty())) {
      throw Failure.num(
          "The panel has %s, which is too little to fit%s: %s, and %s; give more loans or more"
              + " months.",
          fit.whole().inWords(panel.shape().sales()),
          fit.cutoff().isPresent() ? " up to " + Months.text(fit.cutoff().getAsInt()) : "",
          fit.model().defaulted().whyNot(),
          fit.chargedOff().whyNot());
    }
    return fit;
  }

  /** The rows' states and targets, even if they are too few for any model. */
  public static Ledger ledger(Panel panel, ChainSettings settings) {
    return new ChainFitter(panel, settings, new FitLog()).fit().ledger();
  }

  private ChainFit fit() {
    Holdout holdout = Holdout.of(panel, settings.holdout(), log);
    PanelView scope = holdout.fitted();
    ProbationStudy probationStudy = ProbationStudy.of(scope);
    Period probation = probationStudy.period().unless(settings.probation());
    ResolutionStudy resolutionStudy = ResolutionStudy.of(scope, probation.months());
    Period resolution = resolutionStudy.period().unless(settings.resolution());
    boolean byClock = !panel.shape().flags() && !panel.shape().sales();
    StateRules rules =
        new StateRules(probation.months(), byClock ? resolution.months() : Months.NEVER);

    AccountCounts whole =
        AccountCounts.of(panel.whole().accounts().size(), panel.whole().defaulted(rules));
    List<AccountHistory> histories = scope.defaulted(rules);
    AccountCounts seen = AccountCounts.of(scope.accounts().size(), histories);
    List<Recovery> all = histories.stream().flatMap(h -> Recovery.of(h).stream()).toList();
    Shortfalls shortfalls = Shortfalls.of(all, scope.lastMonth());
    List<Recovery> recoveries = all.stream().filter(shortfalls::admits).toList();
    RecoveryStudy recoveryStudy = RecoveryStudy.of(recoveries);
    Period recovery = recoveryStudy.period().unless(settings.maxMonths());
    ChainFit.Studies studies =
        new ChainFit.Studies(
            probationStudy, probation, resolutionStudy, resolution, recoveryStudy, recovery);
    RecoveryTerms terms =
        new RecoveryTerms(settings.terms().cost(), settings.terms().rate(), recovery.months());

    Fitted<ChargeOffFit> third = chargedOff(recoveries, terms);
    Optional<TwoStageFit> sale = sales(histories);
    Targets targets =
        new Targets(
            settings,
            terms,
            third.value().map(ChargeOffFit::model),
            sale.map(TwoStageFit::model),
            shortfalls);
    Fitted<DefaultedModel> second = defaulted(histories, seen, targets);
    Fitted<PerformingFit> first = performing(histories, second, targets);
    ChainModel model =
        new ChainModel(
            first.map(PerformingFit::model),
            second,
            third.map(ChargeOffFit::model),
            terms,
            panel.shape().ltv(),
            ChainModel.arePoints(histories.stream().flatMapToDouble(ChainFitter::dtis), log),
            checks.support());
    FitNotes notes = new FitNotes(log);
    notes.onPanel(panel.shape(), whole, resolution);
    notes.onPeriod("probation", probation);
    notes.onPeriod("resolution", resolution);
    notes.onPeriod("maximum recovery", recovery);
    notes.onDefaults(seen);
    new AmbiguityNotes(log).report(panel, histories, recoveries);
    notes.onStages(model, samples, seen, targets);
    notes.onSize(leafAccounts.values(), seen.defaultedAccounts());
    Ledger ledger = new Ledger(panel, holdout, rules, targets, model);
    return new ChainFit(
        whole,
        seen,
        holdout.cutoff() == Months.NEVER ? OptionalInt.empty() : OptionalInt.of(holdout.cutoff()),
        studies,
        ImmutableMap.copyOf(samples),
        ImmutableMap.copyOf(leafAccounts),
        third,
        sale,
        first,
        model,
        ledger,
        Backtest.of(ledger));
  }

  private Fitted<ChargeOffFit> chargedOff(List<Recovery> recoveries, RecoveryTerms terms) {
    List<Observation> rows =
        complete(
            Stage.CHARGED_OFF,
            recoveries.stream().flatMap(recovery -> recovery.observations(terms).stream()),
            settings.hazard().inputs());
    if (rows.stream().allMatch(row -> row.target() >= 1)) {
      return Fitted.not(
          Stage.CHARGED_OFF,
          terms.cost() == 1
              ? "the option cost is 1, which leaves nothing of any recovery"
              : "no complete row shows a recovery after a charge-off or a sale");
    }
    List<RecoveryCase> cases = Lists.transform(rows, Observation::recoveryCase);
    ChargeOffFit fit = settings.hazard().fit(cases, terms, log);
    checks.chargedOff(cases, fit.model(), terms);
    return Fitted.of(Stage.CHARGED_OFF, fit);
  }

  private Optional<TwoStageFit> sales(List<AccountHistory> histories) {
    List<Liquidation> cases = new ArrayList<>();
    int incomplete = 0;
    for (AccountHistory history : histories) {
      Optional<DefaultSpell> sold = history.endingIn(Outcome.SALE);
      if (sold.isPresent()) {
        DefaultSpell spell = sold.get();
        double owed = spell.endBalance();
        double ltv = history.account().lastKnown(spell.endRow(), spell.endMonth(), owed).ltv();
        double proceeds = history.sale().orElseThrow().proceeds();
        double recoveryRate = (Double.isInfinite(proceeds) ? 1 : proceeds / owed) * ltv;
        if (Double.isFinite(recoveryRate)) {
          cases.add(Liquidation.ofRecovery(ltv, recoveryRate));
        } else {
          incomplete++;
        }
      }
    }
    if (incomplete > 0) {
      log.warn(
          "The two-stage model leaves out %s with no proceeds, balance or collateral value.",
          Words.count(incomplete, "sale"));
    }
    if (cases.isEmpty()) {
      return Optional.empty();
    }
    FitLog own = new FitLog();
    TwoStageFit fit = TwoStageFitter.fit(cases, 0, own);
    own.notes().forEach(text -> log.note("At the sale: " + text));
    own.warnings().forEach(text -> log.warn("At the sale: " + text));
    return Optional.of(fit);
  }

  private Fitted<DefaultedModel> defaulted(
      List<AccountHistory> histories, AccountCounts seen, Targets targets) {
    if (seen.count(Outcome.SALE) > 0 && targets.sale().isEmpty()) {
      return Fitted.not(Stage.DEFAULT, "no sale has both its proceeds and a collateral value");
    }
    List<Observation> rows =
        complete(
            Stage.DEFAULT,
            histories.stream().flatMap(history -> targets.defaulted(history).stream()),
            panel.inputs());
    if (rows.isEmpty()) {
      return Fitted.not(Stage.DEFAULT, "no default that has ended has a row with every input");
    }
    double[][] columns = new double[1 + panel.inputs().size()][];
    columns[0] = rows.stream().mapToDouble(Observation::monthsInState).toArray();
    for (int j = 1; j < columns.length; j++) {
      Loan.Input input = panel.inputs().get(j - 1);
      columns[j] = rows.stream().mapToDouble(row -> row.loan().get(input)).toArray();
    }
    double[] losses = rows.stream().mapToDouble(Observation::target).toArray();
    DefaultedModel model =
        new DefaultedModel(
            RegressionTree.grow(columns, losses, settings.maxDepth(), settings.minLeaf()));
    rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> model.leaf(row.monthsInState(), row.loan()),
                Collectors.mapping(Observation::account, Collectors.toSet())))
        .forEach((leaf, accounts) -> leafAccounts.put(leaf, accounts.size()));
    checks.defaulted(rows, panel.inputs(), model, leafAccounts.size());
    return Fitted.of(Stage.DEFAULT, model);
  }

  private Fitted<PerformingFit> performing(
      List<AccountHistory> histories, Fitted<DefaultedModel> second, Targets targets) {
    if (second.value().isEmpty()) {
      return Fitted.not(Stage.PERFORMING, "its targets need Model II, and " + second.whyNot());
    }
    List<Observation> rows =
        complete(
            Stage.PERFORMING,
            histories.stream()
                .flatMap(h -> targets.performing(h, second.get(), panel.inputs()).stream()),
            panel.inputs());
    if (rows.size() < 2) {
      return Fitted.not(
          Stage.PERFORMING,
          "under 2 complete rows show a loan in the 12 months before its default");
    }
    PerformingFit fit = PerformingFit.of(rows, panel.inputs(), log);
    checks.performing(rows, fit.model(), settings.atDefault());
    return Fitted.of(Stage.PERFORMING, fit);
  }

  /** Keeps the rows that have a target and these inputs, and records how many were left out. */
  private List<Observation> complete(
      Stage stage, Stream<Observation> candidates, List<Loan.Input> inputs) {
    List<Observation> all = candidates.toList();
    List<Observation> rows = all.stream().filter(row -> row.isComplete(inputs)).toList();
    int accounts = (int) rows.stream().map(Observation::account).distinct().count();
    Map<String, Long> lacking =
        all.stream()
            .filter(row -> !row.loan().has(inputs))
            .flatMap(row -> inputs.stream().filter(input -> Double.isNaN(row.loan().get(input))))
            .collect(Collectors.groupingBy(Loan.Input::label, TreeMap::new, Collectors.counting()));
    samples.put(
        stage, new ChainFit.Sample(rows.size(), accounts, all.size() - rows.size(), lacking));
    countSpreads(stage, rows, inputs);
    return rows;
  }

  /** Model III takes a loan's age at its charge-off. */
  private void countSpreads(Stage stage, List<Observation> rows, List<Loan.Input> inputs) {
    if (stage != Stage.PERFORMING) {
      SpreadCounter months = log.spread(stage.nameOfMonths());
      rows.forEach(row -> months.add(row.monthsInState()));
    }
    List<SpreadCounter> counters =
        inputs.stream().map(input -> log.spread(stage.nameOf(input))).toList();
    for (Observation row : rows) {
      Loan loan = stage == Stage.CHARGED_OFF ? row.recoveryCase().loan() : row.loan();
      for (int i = 0; i < counters.size(); i++) {
        counters.get(i).add(loan.get(inputs.get(i)));
      }
    }
  }

  private static DoubleStream dtis(AccountHistory history) {
    return IntStream.range(0, history.states().size())
        .mapToDouble(row -> history.account().loan(row, 0).dti());
  }
}
