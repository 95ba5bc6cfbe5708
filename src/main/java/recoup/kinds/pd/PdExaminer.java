package recoup.kinds.pd;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Names;
import recoup.base.Words;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.FitRequest;
import recoup.kinds.drivers.DriverEvidence;
import recoup.kinds.drivers.DriverRoles;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.RowDraw;
import recoup.kinds.evidence.Target;
import recoup.kinds.evidence.TestSplit;
import recoup.model.drivers.DriverValues;
import recoup.model.drivers.LinearPredictor;
import recoup.model.pd.Ending;
import recoup.model.pd.LoanHazards;
import recoup.model.pd.PdFitter;
import recoup.model.pd.PdModel;
import recoup.model.pd.Watches;
import recoup.table.Table;
import recoup.table.grid.Options;

/** The part of a model of default and prepayment in its report. Each loan is tested once. */
record PdExaminer(PdModel model) implements Examiner {
  /** The months ahead that may be tested, of which the longest that the loans allow serves. */
  private static final ImmutableList<Integer> HORIZONS = ImmutableList.of(36, 24, 12, 6, 3, 1);

  /** Leaving out the loans that are still open too soon raises the actual rates by their share. */
  private static final double MOST_UNFINISHED = 0.03;

  private static final int YEAR = 12;

  @Override
  public ModelDescription describe() {
    return new ModelDescription(
        "This model gives a loan's chances of default and of prepayment in each coming month, from"
            + " its age and its drivers.",
        name(isLinear()),
        "Two logistic regressions are fitted over the months in which each loan was watched: one"
            + " for default, and one for prepayment given no default. This is the usual"
            + " discrete-time model of competing risks.",
        List.of(
            new KeyFigure("n", "Loans fitted", Display.NUMBER),
            new KeyFigure("defaults", "Defaults", Display.NUMBER),
            new KeyFigure("annual_default_rate", "Default rate a year", Display.SHARE),
            new KeyFigure("annual_prepayment_rate", "Prepayment rate a year", Display.SHARE),
            new KeyFigure("auc", "AUC in the rows fitted", Display.NUMBER)),
        model.drivers().ranges(),
        Optional.empty());
  }

  @Override
  public void read(FitRequest data, FitLog log, Consumer<Case> sink) {
    String listed =
        model.drivers().named().stream()
            .map(driver -> driver.name() + (driver.numeric() ? "" : ":text"))
            .collect(Collectors.joining(","));
    Options options =
        data.options()
            .with(
                Options.ofPairs(
                    List.of(
                        DriverRoles.DRIVERS.key()
                            + "="
                            + (listed.isEmpty() ? Table.NO_COLUMN : listed))));
    Watches loans =
        PdKind.INSTANCE.watches(
            new FitRequest(data.data(), List.of(), Optional.empty(), options), log);
    int horizon = horizon(loans);
    log.note(unfinished(loans, horizon));
    cases(loans, IntStream.range(0, loans.size()), horizon, model).forEach(sink);
  }

  @Override
  public Optional<TestSplit> ownSplit(FitRequest data) {
    Watches loans = PdKind.INSTANCE.watches(data, new FitLog());
    int horizon = horizon(loans);
    int[] drawn =
        IntStream.range(0, loans.size())
            .filter(
                row ->
                    Long.remainderUnsigned(RowDraw.of(row + 1L) >>> 2, loans.size())
                        < RowDraw.MOST_ROWS)
            .toArray();
    Function<Boolean, IntStream> part =
        held -> IntStream.of(drawn).filter(row -> RowDraw.isHeldOut(RowDraw.of(row + 1L)) == held);
    Supplier<List<Case>> all = () -> cases(loans, IntStream.of(drawn), horizon, model).toList();
    if (part.apply(true).count() < TestSplit.FEWEST_TESTED) {
      return Optional.of(TestSplit.tooFew(all.get()));
    }
    Watches learned = loans.only(part.apply(false));
    Function<Boolean, List<Case>> refitted =
        linear ->
            cases(
                    loans,
                    part.apply(true),
                    horizon,
                    PdFitter.fit(learned, linear, new FitLog()).model())
                .toList();
    String how =
        RowDraw.quarterOf("loans")
            + RowDraw.sampling(drawn.length, loans.size())
            + " "
            + unfinished(loans, horizon);
    try {
      return Optional.of(
          TestSplit.of(
                  TestSplit.Footing.REFITTED,
                  how,
                  Months.NEVER,
                  cases(loans, part.apply(false), horizon, model).toList(),
                  refitted.apply(isLinear()))
              .against(name(!isLinear()), () -> refitted.apply(!isLinear())));
    } catch (Failure failure) {
      return Optional.of(TestSplit.unfitted(failure, all.get()));
    }
  }

  @Override
  public List<Exhibit> exhibits(List<Case> sample) {
    DriverEvidence drivers = new DriverEvidence(model.drivers());
    // The axis is the age in the month of the event, which is a month more than the loan's age now.
    List<Exhibit> exhibits =
        new ArrayList<>(
            drivers.shapes(
                new Exhibit.Axis("Yearly default rate", Display.SHARE),
                Optional.of(model.defaults()),
                (loan, age) -> 1 - Math.pow(1 - model.hazards(loan, age - 1).defaults(1), YEAR)));
    if (model.hasPrepayment()) {
      exhibits.addAll(
          drivers.shapes(
              new Exhibit.Axis("Yearly prepayment rate", Display.SHARE),
              model.prepays(),
              (loan, age) -> 1 - Math.pow(1 - model.hazards(loan, age - 1).prepays(1), YEAR)));
    }
    return exhibits;
  }

  /** Whether each loan defaulted within the horizon, and whether it prepaid. */
  private Stream<Case> cases(Watches loans, IntStream rows, int horizon, PdModel by) {
    String within = " within " + Words.count(horizon, "month");
    Map<Ending, Target> targets = new EnumMap<>(Ending.class);
    targets.put(
        Ending.DEFAULT,
        new Target(
            Target.Nature.EVENT,
            model.hasPrepayment() ? "Default" : "",
            "default" + within,
            "loans",
            "the average default rate"));
    if (model.hasPrepayment()) {
      targets.put(
          Ending.PREPAID,
          new Target(
              Target.Nature.EVENT,
              "Prepayment",
              "prepayment" + within,
              "loans",
              "the average prepayment rate"));
    }
    DriverEvidence drivers = new DriverEvidence(by.drivers());
    int[] slots = slots(loans, by);
    return rows.filter(row -> isFinished(loans, row, horizon))
        .boxed()
        .flatMap(
            row -> {
              Supplier<DriverValues> values = () -> inSlots(loans.rows().values(row), slots, by);
              double age = loans.rows().axis(row);
              int ahead = loans.monthsAhead(row, horizon);
              return targets.entrySet().stream()
                  .map(
                      event ->
                          Case.of(
                                  event.getValue(),
                                  loans.endsIn(row, event.getKey()) && loans.months(row) <= horizon
                                      ? 1
                                      : 0,
                                  () -> drivers.inputs(values.get(), age),
                                  () -> {
                                    LoanHazards hazards =
                                        by.hazards(drivers.near(values.get()), age);
                                    LoanHazards.Chances chances = hazards.over(ahead);
                                    return Prediction.of(
                                        event.getKey() == Ending.DEFAULT
                                            ? chances.pd()
                                            : chances.prepayment(),
                                        hazards.cautions(ahead));
                                  })
                              .ofAccount(String.valueOf(row + 1)));
            });
  }

  /** Where the loans have each of the model's drivers. */
  private static int[] slots(Watches loans, PdModel by) {
    List<String> read =
        loans.rows().drivers().stream()
            .map(driver -> Names.key(driver.name()) + driver.numeric())
            .toList();
    return by.drivers().named().stream()
        .mapToInt(
            driver -> {
              int slot = read.indexOf(Names.key(driver.name()) + driver.numeric());
              if (slot < 0) {
                throw Failure.value(
                    "The loans have no column of %s for the driver %s; add one with that header.",
                    driver.numeric() ? "numbers" : "text", driver.name());
              }
              return slot;
            })
        .toArray();
  }

  private static DriverValues inSlots(DriverValues read, int[] slots, PdModel by) {
    DriverValues loan = new DriverValues(slots.length, List.of());
    for (int i = 0; i < slots.length; i++) {
      if (by.drivers().named().get(i).numeric()) {
        loan.with(i, read.number(slots[i]));
      } else {
        loan.withLevel(i, read.text(slots[i]));
      }
    }
    return loan;
  }

  private static int horizon(Watches loans) {
    return HORIZONS.stream()
        .filter(months -> countUnfinished(loans, months) <= MOST_UNFINISHED * loans.size())
        .findFirst()
        .orElse(1);
  }

  private static String unfinished(Watches loans, int horizon) {
    long left = countUnfinished(loans, horizon);
    return "Each loan is tested on the first "
        + Words.count(horizon, "month")
        + " of its watch, or to maturity if that is sooner"
        + (left == 0
            ? "."
            : Words.format(
                ". That leaves out %,d whose watch ended earlier still, with no default or"
                    + " prepayment.",
                left));
  }

  private static long countUnfinished(Watches loans, int horizon) {
    return IntStream.range(0, loans.size()).filter(row -> !isFinished(loans, row, horizon)).count();
  }

  private static boolean isFinished(Watches loans, int row, int horizon) {
    return loans.months(row) >= loans.monthsAhead(row, horizon) || !loans.endsIn(row, Ending.OPEN);
  }

  private boolean isLinear() {
    return model.defaults() instanceof LinearPredictor;
  }

  private static String name(boolean linear) {
    return linear ? "linear terms" : "additive terms";
  }
}
