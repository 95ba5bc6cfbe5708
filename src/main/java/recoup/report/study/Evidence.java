package recoup.report.study;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.FittedSpread;
import recoup.base.Months;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SpreadSection;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.RowDraw;
import recoup.kinds.evidence.Target;
import recoup.kinds.evidence.TestSplit;
import recoup.kinds.evidence.ThinData;
import recoup.table.grid.CellSource;
import recoup.table.grid.Options;

/**
 * All that a report shows of a model.
 *
 * @param split empty if there were no data
 * @param findings the worst first
 * @param spreads those of the inputs in the data fitted; none if they are not known
 * @param log what became of the later rows, in a back-test
 */
public record Evidence(
    LoadedModel model,
    ModelDescription description,
    Optional<TestSplit> split,
    List<Performance> performances,
    List<Finding> findings,
    List<Population> populations,
    List<Stability> stability,
    List<FittedSpread> spreads,
    List<Exhibit> exhibits,
    FitLog log) {

  private static final double MOST_OUTSIDE = 0.05;

  /** The rows behind a target, and the spread of their inputs. */
  public record Population(Target target, List<Case> rows, List<InputProfile> inputs) {}

  /**
   * A saved model by itself, or tested on any later outcomes.
   *
   * @param fitted the data that it was fitted to, if they are at hand
   */
  public static Evidence ofSaved(
      LoadedModel model, List<CellSource> later, List<CellSource> fitted, Options options) {
    if (later.isEmpty() && !(fitted.isEmpty() && options.keys().isEmpty())) {
      throw Failure.value(
          "Options, and the data fitted, serve only a back-test; give later outcomes too, or leave"
              + " them out.");
    }
    Function<List<CellSource>, FitRequest> request =
        tables -> new FitRequest(tables, List.of(), Optional.empty(), options);
    return later.isEmpty()
        ? ofModel(model)
        : ofLater(
            model,
            request.apply(later),
            Optional.of(fitted).filter(tables -> !tables.isEmpty()).map(request));
  }

  private static Evidence ofModel(LoadedModel model) {
    Finding untested =
        new Finding(
            Finding.Grade.CAUTION,
            "not tested",
            "This report has the saved model alone, so it says nothing of its accuracy. Give later"
                + " outcomes for a back-test, or fit it again with its report for a hold-out"
                + " test.");
    Examiner examiner = model.examiner();
    List<FittedSpread> spreads = SpreadSection.read(model.table());
    return new Evidence(
        model,
        examiner.describe(),
        Optional.empty(),
        List.of(),
        List.of(untested),
        List.of(),
        List.of(),
        spreads,
        marked(examiner.exhibits(List.of()), spreads),
        new FitLog());
  }

  /** A model that has just been fitted to these data, tested on a part of them. */
  public static Evidence ofFit(LoadedModel model, FitRequest data) {
    TestSplit split = model.examiner().ownSplit(data).orElseGet(() -> RowHoldOut.of(model, data));
    List<Case> all =
        split.footing() == TestSplit.Footing.IN_SAMPLE
            ? split.tested()
            : Stream.concat(split.learned().stream(), split.tested().stream()).toList();
    return of(model, split, all, new FitLog());
  }

  private static Evidence ofLater(
      LoadedModel model, FitRequest later, Optional<FitRequest> fitted) {
    ModelKind.requireKnown(
        later.options(),
        model.kind().options(),
        Stream.concat(model.kind().roles().stream(), model.scorer().roles().stream()).toList());
    FitLog log = new FitLog();
    later.data().forEach(source -> source.describe(log));
    DrawnRows drawn = DrawnRows.of(model, later, RowDraw.MOST_ROWS, log);
    log.requireMostRowsUsable();
    List<Case> rows = drawn.cases();
    if (rows.isEmpty()) {
      throw Failure.value(
          "No row has an outcome that the model could be tested on; give later outcomes.");
    }
    int last = model.examiner().describe().months().map(Range::upperEndpoint).orElse(Months.NEVER);
    long early = rows.stream().filter(row -> last != Months.NEVER && row.month() <= last).count();
    if (early > 0) {
      log.warn(
          "%s of the rows tested are from %s or before, when the data fitted end. If the model was"
              + " fitted to those, this test flatters it.",
          Display.SHARE.text((double) early / rows.size()), Display.MONTH.text(last));
    }
    // Rows after a fit's cut-off were not fitted, and would show the benchmark the outcomes tested.
    List<Case> learned =
        fitted.stream()
            .flatMap(
                data -> DrawnRows.of(model, data, RowDraw.MOST_ROWS, new FitLog()).cases().stream())
            .filter(row -> row.month() <= last)
            .toList();
    String how = "The saved model was tested as it stands." + drawn.sampling();
    return of(model, TestSplit.of(TestSplit.Footing.LATER, how, last, learned, rows), rows, log);
  }

  private static Evidence of(LoadedModel model, TestSplit split, List<Case> shown, FitLog log) {
    Examiner examiner = model.examiner();
    ModelDescription description = examiner.describe();
    List<Performance> performances =
        targets(split.tested()).stream()
            .flatMap(target -> Performance.of(target, description.method(), split, log).stream())
            .toList();
    List<Population> populations = new ArrayList<>();
    List<Stability> stability = new ArrayList<>();
    List<FittedSpread> spreads = spreads(model, split);
    for (Target target : targets(shown)) {
      if (populations.stream().noneMatch(other -> other.target().rows().equals(target.rows()))) {
        List<Case> rows = of(target, shown);
        populations.add(
            new Population(
                target, rows, Bins.columns(rows).stream().map(InputProfile::of).toList()));
        if (split.footing() == TestSplit.Footing.LATER) {
          stability.addAll(Stability.of(target, spreads, rows, description.ranges()));
        }
      }
    }
    List<Finding> findings = findings(examiner, split, performances, stability);
    return new Evidence(
        model,
        description,
        Optional.of(split),
        performances,
        findings,
        populations,
        stability,
        spreads,
        marked(examiner.exhibits(shown), spreads),
        log);
  }

  /** The model's own, or for a table that keeps none, those of any data fitted that were given. */
  private static List<FittedSpread> spreads(LoadedModel model, TestSplit split) {
    List<FittedSpread> kept = SpreadSection.read(model.table());
    return !kept.isEmpty()
        ? kept
        : targets(split.learned()).stream()
            .flatMap(target -> Stability.spreads(target, of(target, split.learned())).stream())
            .toList();
  }

  private static List<Exhibit> marked(List<Exhibit> exhibits, List<FittedSpread> spreads) {
    return exhibits.stream().map(exhibit -> ThinData.marked(exhibit, spreads)).toList();
  }

  private static List<Finding> findings(
      Examiner examiner,
      TestSplit split,
      List<Performance> performances,
      List<Stability> stability) {
    List<Finding> findings = new ArrayList<>();
    performances.forEach(result -> findings.addAll(Verdict.on(result, !split.learned().isEmpty())));
    examiner
        .estimatedOutcomes()
        .ifPresent(
            why -> findings.add(new Finding(Finding.Grade.CAUTION, "outcomes are estimates", why)));
    if (performances.isEmpty()) {
      findings.add(
          new Finding(
              Finding.Grade.FAILS,
              "no forecasts",
              "The model could score none of the rows. The warnings say why."));
    }
    if (split.footing() == TestSplit.Footing.IN_SAMPLE) {
      // A model passes nothing on the rows that it was fitted to.
      findings.removeIf(finding -> finding.grade() == Finding.Grade.PASSES);
      findings.add(
          0,
          new Finding(
              Finding.Grade.CAUTION,
              "no hold-out",
              split.how()
                  + " The errors here are on the rows fitted, and will be larger on new ones."));
    }
    List<String> moved =
        stability.stream()
            .filter(
                input -> input.index() > Stability.LARGE_SHIFT || input.outside() > MOST_OUTSIDE)
            .map(Stability::label)
            .toList();
    if (!moved.isEmpty()) {
      findings.add(
          new Finding(
              Finding.Grade.CAUTION,
              "stability",
              "These inputs have moved far from the data fitted: "
                  + String.join("; ", moved)
                  + "."));
    }
    findings.sort(Comparator.comparing(Finding::grade));
    return findings;
  }

  private static List<Target> targets(List<Case> rows) {
    return rows.stream()
        .map(Case::target)
        .distinct()
        .sorted(Comparator.comparing(Target::part))
        .toList();
  }

  private static List<Case> of(Target target, List<Case> rows) {
    return rows.stream().filter(row -> row.target().part().equals(target.part())).toList();
  }

  public boolean isBackTest() {
    return split.filter(own -> own.footing() == TestSplit.Footing.LATER).isPresent();
  }
}
