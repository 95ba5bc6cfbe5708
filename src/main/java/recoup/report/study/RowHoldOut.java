package recoup.report.study;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Words;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.core.ModelKind;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Rival;
import recoup.kinds.evidence.RowDraw;
import recoup.kinds.evidence.TestSplit;
import recoup.table.grid.Options;

/** Holds out rows of a table, and fits the method and its rivals to the others as a user would. */
final class RowHoldOut {
  /** The later months are held out if they can make up between these shares of the rows. */
  private static final double LEAST_LATER = 0.2;

  private static final double MOST_LATER = 0.5;
  private static final double LEAST_DATED = 0.95;

  /** Fewer rows are studied where several methods must be fitted to them. */
  private static final int MOST_ROWS_CONTESTED = 30_000;

  private RowHoldOut() {}

  static TestSplit of(LoadedModel model, FitRequest data) {
    List<Rival> rivals = model.examiner().rivals(data);
    DrawnRows drawn =
        DrawnRows.of(
            model, data, rivals.size() > 1 ? MOST_ROWS_CONTESTED : RowDraw.MOST_ROWS, new FitLog());
    List<Case> all = drawn.cases();
    int cutoff = cutoff(all);
    Map<Boolean, List<DrawnRows.Drawn>> parts =
        drawn.rows().stream()
            .filter(row -> cutoff == Months.NEVER || row.of().isDated())
            .collect(
                Collectors.partitioningBy(
                    row ->
                        cutoff == Months.NEVER
                            ? RowDraw.isHeldOut(row.lot())
                            : row.of().month() > cutoff));
    List<DrawnRows.Drawn> learned = parts.getOrDefault(false, List.of());
    List<DrawnRows.Drawn> tested = parts.getOrDefault(true, List.of());
    if (tested.size() < TestSplit.FEWEST_TESTED) {
      return TestSplit.tooFew(all);
    }
    BiFunction<ModelKind<?>, Options, List<Case>> refitted =
        (kind, options) ->
            drawn.forecastBy(Models.of(kind.fit(drawn.only(learned, options))), options, tested);
    TestSplit split;
    try {
      split =
          TestSplit.of(
              TestSplit.Footing.REFITTED,
              how(all, cutoff, drawn.dating()) + drawn.sampling(),
              cutoff,
              learned.stream().map(DrawnRows.Drawn::of).toList(),
              refitted.apply(model.kind(), data.options()));
    } catch (Failure failure) {
      return TestSplit.unfitted(failure, all);
    }
    for (Rival rival : rivals) {
      ModelKind<?> kind = Kinds.named(rival.kind());
      split =
          split.against(
              rival.name(), () -> refitted.apply(kind, options(rival, kind, data.options())));
    }
    return split;
  }

  /** The latest month after which come enough of the rows; NEVER if the months do not serve. */
  private static int cutoff(List<Case> all) {
    int[] months = all.stream().filter(Case::isDated).mapToInt(Case::month).sorted().toArray();
    if (months.length == 0
        || months.length < LEAST_DATED * all.size()
        || all.stream().anyMatch(row -> !row.account().isEmpty())) {
      return Months.NEVER; // an account's rows must stay on one side
    }
    int cutoff = months[months.length - (int) Math.ceil(LEAST_LATER * months.length)] - 1;
    long later = IntStream.of(months).filter(month -> month > cutoff).count();
    return later <= MOST_LATER * months.length ? cutoff : Months.NEVER;
  }

  private static String how(List<Case> all, int cutoff, String dating) {
    String rows = all.get(0).target().rows();
    if (cutoff != Months.NEVER) {
      return Words.format(
          "The %s after %s were held out%s.", rows, Display.MONTH.text(cutoff), dating);
    }
    return RowDraw.quarterOf(all.get(0).account().isEmpty() ? rows : "accounts")
        + " No dates could part earlier rows from later ones, so this does not test the future.";
  }

  /** The fit's options that the rival's kind knows, and then the rival's own. */
  private static Options options(Rival rival, ModelKind<?> kind, Options given) {
    return given
        .with(Options.parse(rival.options()))
        .only(ModelKind.keys(kind.options(), kind.roles()));
  }
}
