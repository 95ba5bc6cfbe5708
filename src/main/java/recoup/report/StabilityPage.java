package recoup.report;

import com.google.common.collect.ImmutableMap;
import java.util.Comparator;
import java.util.List;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.layout.Format;
import recoup.layout.PrintedBook;
import recoup.layout.PrintedPage;
import recoup.layout.PrintedPage.Entry;
import recoup.report.study.Stability;

/** The sheet of a back-test that compares each input with the data fitted. */
final class StabilityPage {
  private static final int MOST_CHARTS = 6;

  private StabilityPage() {}

  static void write(PrintedBook book, List<Stability> inputs, boolean compared) {
    PrintedPage page =
        book.page(
            "Stability",
            "Stability of the inputs",
            "How the later rows differ from those fitted. By the usual rule, a population stability"
                + " index under 0.1 is stable, and one over 0.25 is a large shift.");
    if (!compared) {
      page.text(
          "An earlier release saved this model, without the spread of its inputs. For the index,"
              + " fit it again, or also give the data that it was fitted to.");
    }
    int width = compared ? 4 : 2;
    page.table(
        List.of("Input", "Outside the range fitted", "Stability index", "Reading")
            .subList(0, width),
        inputs.stream()
            .map(
                input ->
                    List.of(
                            Entry.text(input.label()),
                            Double.isNaN(input.outside())
                                ? new Entry("no range", Format.GENERAL)
                                : Entries.share(input.outside()),
                            Entries.decimal(input.index()),
                            Entry.text(input.given() ? reading(input.index()) : "Not given"))
                        .subList(0, width))
            .toList(),
        0);
    new ExhibitWriter(book, page)
        .write(
            inputs.stream()
                .filter(input -> input.labels().size() > 1)
                .sorted(Comparator.comparingDouble(input -> -input.index()))
                .limit(MOST_CHARTS)
                .map(
                    input ->
                        new Exhibit.Bars(
                            input.label(),
                            new Exhibit.Axis("Share of rows", Display.SHARE),
                            input.labels(),
                            ImmutableMap.of("Fitted", input.before(), "Later", input.after())))
                .toList());
  }

  private static String reading(double index) {
    if (Double.isNaN(index)) {
      return "";
    }
    return index > Stability.LARGE_SHIFT
        ? "Large shift"
        : index > Stability.SOME_SHIFT ? "Some shift" : "Stable";
  }
}
