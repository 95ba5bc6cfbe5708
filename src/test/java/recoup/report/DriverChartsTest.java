package recoup.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import recoup.base.Quantity;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.evidence.Exhibit;
import recoup.report.study.Evidence;
import recoup.stats.Logit;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;

/** The charts of a saved model's terms. Expected values are those that made the data. */
class DriverChartsTest {
  @Test
  void aCurveIsGreyBeyondItsThirtiethRowFromEachEnd() {
    // The LTVs are 0.501 to 1.495 by 0.001, and five from 1.6 to 2.
    List<List<?>> rows = new ArrayList<>(List.of(List.of("ltv", "lgd")));
    for (int i = 1; i <= 1000; i++) {
      rows.add(List.of(i <= 995 ? 0.5 + i / 1000.0 : (i - 980) / 10.0, i % 7 / 10.0));
    }

    List<Exhibit.Trace> traces = chart(fit(rows, ""), "LGD by LTV").traces();

    assertThat(traces.stream().map(Exhibit.Trace::stroke))
        .containsExactly(
            Exhibit.Stroke.LINE, Exhibit.Stroke.GUIDE, Exhibit.Stroke.GUIDE, Exhibit.Stroke.DOTS);
    assertThat(traces.get(0).xs()).startsWith(0.53).endsWith(1.471);
    assertThat(traces.get(1).xs()).startsWith(0.501).endsWith(0.53);
    assertThat(traces.get(2).xs()).startsWith(1.471).endsWith(2.0);
    assertThat(traces.get(3).xs()).containsExactly(0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4);
  }

  @Test
  void aPairHasALineForEachLevel() {
    // The LGD rises with LTV for dealers' loans, and is 40% at any LTV for the others.
    List<List<?>> rows = new ArrayList<>(List.of(List.of("ltv", "channel", "lgd")));
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      double ltv = 0.5 + random.nextDouble();
      boolean dealer = i % 3 > 0;
      rows.add(
          List.of(ltv, dealer ? "dealer" : "direct", dealer ? Logit.logistic(3 * ltv - 3) : 0.4));
    }

    List<Exhibit.Trace> lines = solid(chart(fit(rows, "drivers=channel"), "By LTV and channel"));

    assertThat(lines.stream().map(Exhibit.Trace::name)).containsExactly("DEALER", "DIRECT");
    for (int i = 0; i < lines.get(0).xs().size(); i++) {
      assertThat(lines.get(0).ys().get(i))
          .isCloseTo(Logit.logistic(3 * lines.get(0).xs().get(i) - 3), within(0.03));
      assertThat(lines.get(1).ys().get(i)).isCloseTo(0.4, within(0.03));
    }
  }

  @Test
  void aMacroTermMovesAsItsCoefficientsSay() {
    LoadedModel model = Models.load("model", Grid.single("DEMO autocycle"));
    Exhibit.Plot plot = chart(model, "By used-car price index and segment");

    assertThat(solid(plot)).hasSize(4);
    for (Exhibit.Trace line : solid(plot)) {
      double slope =
          coefficient(model.table(), "used_index")
              + coefficient(model.table(), "used_index * segment=" + line.name());
      // The value is proportional to p = logistic(a + slope * x), and p is between 0.1 and 0.9.
      double logRise = Math.log((1 + Iterables.getLast(line.ys())) / (1 + line.ys().get(0)));
      assertThat(logRise / slope / (Iterables.getLast(line.xs()) - line.xs().get(0)))
          .isBetween(0.1, 0.9);
    }
  }

  @Test
  void aHedonicPairIsDrawnInMonths() {
    Exhibit.Plot plot =
        chart(Models.load("model", Grid.single("DEMO hedonic")), "By age in months and make");

    assertThat(solid(plot)).hasSize(4);
    for (Exhibit.Trace line : solid(plot)) {
      assertThat(Iterables.getLast(line.xs())).isGreaterThan(60);
      assertThat(line.ys().get(0)).isPositive();
      assertThat(Iterables.getLast(line.ys())).isNegative();
    }
  }

  private static double coefficient(ModelTable table, String term) {
    return table.section("coefficients").entries().stream()
        .filter(entry -> entry.get("term").text().equalsIgnoreCase(term))
        .mapToDouble(entry -> entry.get("coefficient").number(Quantity.ANY))
        .findFirst()
        .orElseThrow();
  }

  private static LoadedModel fit(List<List<?>> rows, String options) {
    return Models.of(
        Kinds.named("lgd").fit(FitRequest.of(Grid.ofRows(rows), Options.parse(options))));
  }

  private static List<Exhibit.Trace> solid(Exhibit.Plot plot) {
    return plot.traces().stream().filter(trace -> trace.stroke() == Exhibit.Stroke.LINE).toList();
  }

  private static Exhibit.Plot chart(LoadedModel model, String title) {
    List<Exhibit.Plot> plots =
        Evidence.ofSaved(model, List.of(), List.of(), Options.NONE).exhibits().stream()
            .filter(Exhibit.Plot.class::isInstance)
            .map(Exhibit.Plot.class::cast)
            .toList();
    List<String> titles = plots.stream().map(Exhibit.Plot::title).toList();
    assertThat(titles).contains(title);
    return plots.get(titles.indexOf(title));
  }
}
