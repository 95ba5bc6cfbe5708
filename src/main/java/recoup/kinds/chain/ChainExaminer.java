package recoup.kinds.chain;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.FitRequest;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.Target;
import recoup.kinds.evidence.TestSplit;
import recoup.kinds.panel.PanelReader;
import recoup.model.chain.ChainFitter;
import recoup.model.chain.ChainModel;
import recoup.model.chain.ChainSettings;
import recoup.model.chain.Ledger;
import recoup.model.chain.Stage;
import recoup.model.chargeoff.ChargeOffFitter;
import recoup.model.panel.Holdout;
import recoup.model.panel.Loan;
import recoup.model.panel.Panel;
import recoup.model.panel.SamplePart;
import recoup.table.model.ModelTable;

/** The chain's part of its report. Its rows are tested against targets that the fit works out. */
record ChainExaminer(ModelTable table, ChainModel model) implements Examiner {
  private static final KeyFigure FIRST = new KeyFigure("first_month", "First month", Display.MONTH);
  private static final KeyFigure LAST = new KeyFigure("last_month", "Last month", Display.MONTH);
  private static final KeyFigure CUTOFF =
      new KeyFigure("cutoff", "Last month fitted", Display.MONTH);

  @Override
  public ModelDescription describe() {
    return new ModelDescription(
        "These three models give the loss given default (LGD) of a loan that is performing (Model"
            + " I), in default (Model II) or charged off (Model III). Each is tested on monthly"
            + " rows, and Model III on the loss so far.",
        "the chain",
        "Model III is a rate of collection, Model II a regression tree and Model I a linear"
            + " regression. They are fitted last stage first, and each supplies the targets of the"
            + " one before. The method is Ojha and Aggarwal's (Peaks2Tails). Sales of collateral"
            + " follow Hendrik Wagner (2013).",
        List.of(
            new KeyFigure("loans", "Loans", Display.NUMBER),
            new KeyFigure("defaulted_loans", "Loans that defaulted", Display.NUMBER),
            new KeyFigure("fitted_loans", "Loans fitted", Display.NUMBER),
            FIRST,
            LAST,
            CUTOFF),
        model.support().ranges(),
        Optional.of(Range.closed((int) FIRST.in(table).orElseThrow(), lastFitted())));
  }

  /** A later panel holds the earlier months too, since they give each loan's state. */
  @Override
  public void read(FitRequest data, FitLog log, Consumer<Case> sink) {
    Panel panel = PanelReader.read(data, log);
    Ledger ledger =
        ChainFitter.ledger(panel, savedSettings(ChainOptions.settings(data.options())))
            .under(model);
    int last = lastFitted();
    // The data that it was fitted to come here too, for the stability of the inputs.
    boolean later = panel.lastMonth() > LAST.in(table).orElseThrow();
    if (later) {
      log.note("Only the months after %s are tested.", Months.text(last));
    }
    pairs(ledger)
        .filter(pair -> !later || pair.month() > last)
        .forEach(pair -> sink.accept(of(pair, model)));
  }

  @Override
  public Optional<TestSplit> ownSplit(FitRequest data) {
    Panel panel = PanelReader.read(data, new FitLog());
    ChainSettings given = ChainOptions.settings(data.options());
    Ledger saved = ChainFitter.ledger(panel, given);
    Optional<TestSplit> own = split(saved, given, TestSplit.Footing.HELD_OUT);
    if (own.isPresent()) {
      return own;
    }
    int cutoff = panel.firstMonth() + (panel.lastMonth() - panel.firstMonth()) * 3 / 4;
    Holdout.Settings held =
        new Holdout.Settings(true, OptionalInt.of(cutoff), given.holdout().seed());
    ChainSettings settings =
        new ChainSettings(
            given.terms(),
            given.probation(),
            given.resolution(),
            given.maxMonths(),
            given.hazard(),
            given.unfittedChargeOffLgd(),
            given.maxDepth(),
            given.minLeaf(),
            given.atDefault(),
            held);
    Supplier<List<Case>> all = () -> cases(pairs(saved), saved);
    try {
      return split(ChainFitter.ledger(panel, settings), settings, TestSplit.Footing.REFITTED)
          .or(() -> Optional.of(TestSplit.tooFew(all.get())));
    } catch (Failure failure) {
      return Optional.of(TestSplit.unfitted(failure, all.get()));
    }
  }

  @Override
  public Optional<String> estimatedOutcomes() {
    return Optional.of(
        "Model I's actual LGD is worked out from Model II's estimate. Model II's takes the loss at"
            + " a charge-off or a sale from a model too. So neither is tested against the money"
            + " that was lost in the end.");
  }

  @Override
  public List<Exhibit> exhibits(List<Case> sample) {
    return new ChainExhibits(table, model).all(sample);
  }

  private static Optional<TestSplit> split(
      Ledger ledger, ChainSettings settings, TestSplit.Footing footing) {
    Map<Boolean, List<Ledger.Pair>> parts =
        pairs(ledger)
            .collect(Collectors.partitioningBy(pair -> pair.part() == SamplePart.IN_SAMPLE));
    List<Ledger.Pair> learned = parts.getOrDefault(true, List.of());
    List<Ledger.Pair> tested = parts.getOrDefault(false, List.of());
    if (tested.size() < TestSplit.FEWEST_TESTED) {
      return Optional.empty();
    }
    int cutoff = ledger.holdout().cutoff();
    int accounts = ledger.holdout().heldOut().size();
    String how =
        Words.format(
            "The months after %s were held out%s.",
            Display.MONTH.text(cutoff),
            accounts == 0
                ? ""
                : Words.format(
                    ", and so were all the months of %,d loans drawn at random", accounts));
    TestSplit split =
        TestSplit.of(
            footing, how, cutoff, cases(learned.stream(), ledger), cases(tested.stream(), ledger));
    return Optional.of(new ChainRivals(ledger, settings, learned, tested).addTo(split));
  }

  /** A row counts only if its stage was fitted. */
  private static Stream<Ledger.Pair> pairs(Ledger ledger) {
    return ledger.pairs().filter(pair -> ledger.model().stage(pair.stage()).value().isPresent());
  }

  private static List<Case> cases(Stream<Ledger.Pair> pairs, Ledger ledger) {
    return pairs.map(pair -> of(pair, ledger.model())).toList();
  }

  private static Case of(Ledger.Pair pair, ChainModel by) {
    Stage stage = pair.stage();
    String rows = "loan-months " + (stage == Stage.DEFAULT ? "in default" : stage.state());
    boolean soFar = stage == Stage.CHARGED_OFF;
    return Case.of(
            soFar
                ? new Target(
                    Target.Nature.LOSS, stage.title(), "LGD", rows, ChargeOffExaminer.BY_YEARS)
                : Target.loss(stage.title(), rows),
            pair.target(),
            () -> inputs(pair, by),
            () ->
                Prediction.of(pair.fitted(), by.cautions(stage, pair.monthsInState(), pair.loan())))
        .ofAccount(pair.account())
        .inMonth(pair.month())
        .among(() -> soFar ? ChargeOffExaminer.peers(pair.monthsObserved()) : List.of());
  }

  private static List<InputValue> inputs(Ledger.Pair pair, ChainModel by) {
    Stage stage = pair.stage();
    List<InputValue> inputs = new ArrayList<>();
    if (stage != Stage.PERFORMING) {
      inputs.add(InputValue.of(ChainRoles.MONTHS_IN_STATE.name(), pair.monthsInState()));
    }
    Loan loan =
        stage == Stage.CHARGED_OFF ? pair.loan().monthsEarlier(pair.monthsInState()) : pair.loan();
    Stream.of(Loan.Input.values())
        .filter(input -> by.uses(stage, input))
        .forEach(input -> inputs.add(InputValue.of(input.label(), loan.get(input))));
    return inputs;
  }

  private int lastFitted() {
    double last = LAST.in(table).orElseThrow();
    return (int) Math.min(last, CUTOFF.in(table).orElse(last));
  }

  /** The settings by which the saved model's targets were worked out, with nothing held out. */
  private ChainSettings savedSettings(ChainSettings given) {
    Function<String, OptionalInt> period =
        name ->
            OptionalInt.of(
                table.section("periods").entry(name).get("months").integer(Quantity.COUNT));
    List<Loan.Input> inputs =
        model
            .chargedOff()
            .value()
            .map(third -> Loan.Input.UNSECURED.stream().filter(third::uses).toList())
            .orElse(List.of());
    return new ChainSettings(
        model.terms(),
        period.apply("probation"),
        period.apply("resolution"),
        period.apply("recovery"),
        new ChargeOffFitter(inputs, false),
        given.unfittedChargeOffLgd(),
        given.maxDepth(),
        given.minLeaf(),
        table.section(HazardSections.SUMMARY).item("at_default").flag(false),
        new Holdout.Settings(false, OptionalInt.empty(), given.holdout().seed()));
  }
}
