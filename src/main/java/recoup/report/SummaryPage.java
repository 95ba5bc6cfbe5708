package recoup.report;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.base.FittedRange;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.core.LogSections;
import recoup.kinds.core.Scorer;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.PlainNames;
import recoup.kinds.evidence.Target;
import recoup.kinds.evidence.TestSplit;
import recoup.layout.PrintedBook;
import recoup.layout.PrintedPage;
import recoup.report.study.Evidence;
import recoup.report.study.Finding;
import recoup.report.study.Performance;
import recoup.table.model.Section;

/** The first sheet, for someone with two minutes. */
final class SummaryPage {
  private SummaryPage() {}

  static void write(PrintedBook book, Evidence evidence, String title, String source) {
    PrintedPage page = book.page("Summary", title, evidence.description().purpose());
    if (evidence.model().table().synthetic()) {
      page.warning(Scorer.SYNTHETIC);
    }
    page.heading("Verdict");
    evidence
        .findings()
        .forEach(
            finding -> page.finding(tone(finding), finding.label(), PlainWords.of(finding.text())));
    page.heading("Warnings");
    List<String> warnings =
        Stream.concat(
                evidence.log().warnings().stream(),
                LogSections.texts(evidence.model().table(), "warning").stream())
            .toList();
    warnings.stream().map(PlainWords::of).forEach(page::warning);
    if (warnings.isEmpty()) {
      page.text("The fit gave none.");
    }
    evidence.split().ifPresent(split -> errors(book, page, evidence, split));
    page.heading("The data, and where the model may be used");
    page.statement("Source", source);
    page.statement("Data of the fit", fitted(evidence));
    List<FittedRange> ranges = evidence.description().ranges().all();
    page.statement(
        "Range fitted",
        ranges.isEmpty()
            ? "The model keeps no range of its inputs. Fit it again to record one."
            : ranges.stream()
                .map(SummaryPage::range)
                .collect(
                    Collectors.joining(
                        "; ", "", ". Few or no data support a forecast beyond these.")));
  }

  /** How the rows were chosen, and how they stand to the saved model. */
  static String footing(TestSplit split) {
    return split.how()
        + switch (split.footing()) {
          case REFITTED ->
              " Each method was fitted to the other rows, and then forecast these. The saved model"
                  + " was fitted to all the rows, these included.";
          case HELD_OUT -> " The saved model is the one tested: it has not seen these rows.";
          case IN_SAMPLE -> " So these figures are for the rows that the model was fitted to.";
          case LATER -> "";
        };
  }

  private static void errors(
      PrintedBook book, PrintedPage page, Evidence evidence, TestSplit split) {
    page.heading(
        switch (split.footing()) {
          case REFITTED, HELD_OUT -> "Error on the hold-out";
          case IN_SAMPLE -> "Error on the rows fitted";
          case LATER -> "Error on the later outcomes";
        });
    page.text(footing(split));
    List<Exhibit> exhibits = new ArrayList<>();
    for (Performance result : evidence.performances()) {
      new PerformancePages(result).errors(page);
      PerformanceCharts charts = new PerformanceCharts(result);
      if (evidence.performances().size() == 1) {
        exhibits.add(
            result.target().nature() == Target.Nature.EVENT ? charts.rows() : charts.contest());
      }
      exhibits.add(charts.calibration());
    }
    // With more targets than one row of charts can show, their tables fill the page.
    if (exhibits.size() <= 2) {
      new ExhibitWriter(book, page).write(exhibits);
    }
  }

  private static String fitted(Evidence evidence) {
    Section rows = evidence.model().table().section("rows");
    ToDoubleFunction<String> count =
        outcome -> rows.entry(outcome).get("rows").number(Quantity.ANY);
    Optional<Range<Integer>> months =
        evidence
            .description()
            .months()
            .or(() -> evidence.isBackTest() ? Optional.empty() : DataPage.months(evidence));
    return Words.format(
        "%,.0f of the %,.0f rows read could be used. The model was fitted to %s%s.",
        count.applyAsDouble("used"),
        count.applyAsDouble("read"),
        evidence.split().filter(split -> split.footing() == TestSplit.Footing.HELD_OUT).isPresent()
            ? "those not held out"
            : "all of those",
        DataPage.period(months));
  }

  private static String range(FittedRange range) {
    // A chain names each range after its model, as in "Model II's dti".
    int split = range.input().startsWith("Model I") ? range.input().indexOf("'s ") + 3 : 0;
    String input = range.input().substring(split);
    Display display = PlainNames.display(input, range.high());
    String label =
        split == 0
            ? PlainNames.of(input)
            : range.input().substring(0, split) + PlainNames.inSentence(input);
    return label + " " + display.text(range.low()) + " to " + display.text(range.high());
  }

  private static PrintedPage.Tone tone(Finding finding) {
    return switch (finding.grade()) {
      case FAILS -> PrintedPage.Tone.BAD;
      case CAUTION -> PrintedPage.Tone.DOUBTFUL;
      case PASSES -> PrintedPage.Tone.GOOD;
    };
  }
}
