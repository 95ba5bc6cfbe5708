package recoup.templates.given;

import java.util.Comparator;
import java.util.List;
import recoup.model.collateral.ChosenCurve;
import recoup.model.collateral.CollateralIndex;

/** The vehicles of a collateral index that sample loans are secured on. */
public final class CommonCurves {
  private static final int MOST = 20;

  private CommonCurves() {}

  /** The make-models with most appraisals; makes, or all vehicles, only if there are too few. */
  public static List<ChosenCurve> of(CollateralIndex index) {
    return index.curves().stream()
        .sorted(
            Comparator.comparing((ChosenCurve car) -> car.model().isEmpty())
                .thenComparing(car -> car.make().isEmpty())
                .thenComparingLong(car -> -car.ownRows()))
        .limit(MOST)
        .toList();
  }
}
