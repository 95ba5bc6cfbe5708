package recoup.templates.given;

import java.util.List;
import java.util.Optional;
import recoup.base.FittedRange;
import recoup.kinds.chain.ChainKind;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.core.RangeSection;
import recoup.model.chain.ChainModel;
import recoup.model.chain.Stage;

/**
 * What an LGD chain can price: the states that it has a model for, and the ranges of its inputs.
 *
 * @param dtiInPoints whether it takes DTI as 35, rather than 0.35
 */
public record ChainLimits(
    List<Stage> stages, boolean usesLtv, boolean dtiInPoints, List<FittedRange> ranges) {
  /** Those of the demonstration chain, whose sample loans need no trimming. */
  private static final ChainLimits DEMO =
      new ChainLimits(List.of(Stage.values()), false, true, List.of());

  public static ChainLimits of(Optional<LoadedModel> given) {
    if (given.isEmpty()) {
      return DEMO;
    }
    ChainModel chain = ChainKind.INSTANCE.unwrap(given.get());
    return new ChainLimits(
        chain.stages().stream()
            .filter(fitted -> fitted.value().isPresent())
            .map(fitted -> fitted.stage())
            .toList(),
        chain.usesLtv(),
        chain.dtiInPoints(),
        RangeSection.read(given.get().table()).all());
  }

  /** This state, or the first that the chain can price. */
  public Stage priced(Stage wanted) {
    return stages.contains(wanted) ? wanted : stages.get(0);
  }

  /** A value, brought within what each model saw of an input. It is a multiple of {@code step}. */
  public double within(String input, double value, double step) {
    double steps = Math.rint(value / step);
    for (FittedRange range : ranges) {
      if (range.input().endsWith(" " + input)) {
        steps =
            Math.max(
                Math.ceil(range.low() / step), Math.min(Math.floor(range.high() / step), steps));
      }
    }
    return steps / Math.rint(1 / step);
  }
}
