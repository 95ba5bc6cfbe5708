package recoup.templates.given;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.util.Precision;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.kinds.core.LoadedModel;
import recoup.layout.Verbatim;
import recoup.table.model.Section;

/**
 * A risk index's metrics, as the Spec sheet has them: a name, the safest and riskiest values, a
 * risky value and its risk, a safe value and its risk, and a weight.
 *
 * @param fitted whether they come from a model, rather than the workbook's own example
 */
public record IndexSpec(List<List<?>> metrics, boolean fitted, boolean synthetic) {
  private static final IndexSpec EXAMPLE =
      new IndexSpec(
          List.of(
              List.of("LTV", 0, 200, 100, 0.95, 50, 0.05, 1),
              List.of("FICO", 850, 300, 620, 0.95, 790, 0.05, 1),
              List.of("DTI", 0, 70, 50, 0.95, 20, 0.05, 0.5)),
          false,
          false);

  /** The given model's spec, if it has no more metrics than there is room for; or the example. */
  public static IndexSpec of(Optional<LoadedModel> given, int room) {
    if (given.isEmpty()) {
      return EXAMPLE;
    }
    List<Section.Entry> spec = given.get().table().section("spec").entries();
    if (spec.size() > room) {
      throw Failure.value(
          "The risk index has %s metrics, and the Spec sheet has room for %s; score loans with"
              + " RECOUP_SCORE instead.",
          spec.size(), room);
    }
    return new IndexSpec(
        spec.stream().<List<?>>map(IndexSpec::metric).toList(),
        true,
        given.get().table().synthetic());
  }

  public List<?> column(int index) {
    return metrics.stream().map(metric -> metric.get(index)).toList();
  }

  /** Made-up loans, each a value of every metric, which gather at the middle of its scale. */
  public List<?> loans(int count) {
    Random random = new Random(1);
    return Stream.generate(() -> metrics.stream().map(metric -> draw(metric, random)).toList())
        .limit(count)
        .toList();
  }

  private static double draw(List<?> metric, Random random) {
    double safest = ((Number) metric.get(1)).doubleValue();
    double span = ((Number) metric.get(2)).doubleValue() - safest;
    double place = 0.1 + 0.4 * (random.nextDouble() + random.nextDouble());
    return Precision.round(safest + place * span, 2 - (int) Math.floor(Math.log10(Math.abs(span))));
  }

  /** The model places its two points from 0 to 1; the sheet has them in the metric's units. */
  private static List<?> metric(Section.Entry entry) {
    double safest = number(entry, "safest");
    double span = number(entry, "riskiest") - safest;
    return List.of(
        new Verbatim(entry.get("metric").text()),
        safest,
        number(entry, "riskiest"),
        safest + number(entry, "xu") * span,
        number(entry, "yu"),
        safest + number(entry, "xv") * span,
        number(entry, "yv"),
        number(entry, "weight"));
  }

  private static double number(Section.Entry entry, String header) {
    return entry.get(header).number(Quantity.ANY);
  }
}
