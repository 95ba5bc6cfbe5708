package recoup.model.residual;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import recoup.base.FittedRange;
import recoup.base.FittedRanges;
import recoup.base.Words;
import recoup.model.economy.Economy;
import recoup.model.economy.Scenario;
import recoup.model.economy.Shock;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Point;
import recoup.model.residual.equation.Variable;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Identity;
import recoup.model.vehicle.Levels;

/**
 * What a published model's sales can vouch for, and so the cautions beside its forecasts.
 *
 * @param ranges of the vehicles' numbers, and of each macro variable over the sale months
 * @param unpinned the named stresses whose effect the history is too short or too calm to show
 */
public record DataSupport(FittedRanges ranges, Set<Shock> unpinned) {
  public static final String MILEAGE = "mileage";
  public static final String MPY = "miles a year";
  public static final String MSRP = "msrp";

  public DataSupport {
    unpinned = Sets.immutableEnumSet(unpinned);
  }

  List<String> cautions(PublishedValuation valuation) {
    List<String> cautions = new ArrayList<>();
    Basis basis = valuation.model().basis();
    new FittedRange("age (months)", basis.youngest(), basis.oldest())
        .caution(valuation.point().age())
        .ifPresent(cautions::add);
    ranges
        .caution(MILEAGE, Math.rint(valuation.mileage()))
        .or(() -> ranges.caution(MPY, valuation.mpy()))
        .ifPresent(cautions::add);
    ranges.caution(MSRP, valuation.msrp().orElse(Double.NaN)).ifPresent(cautions::add);
    addNames(valuation, cautions);
    addSlopes(valuation, cautions);
    addEconomy(valuation, cautions);
    return cautions;
  }

  private static void addNames(PublishedValuation valuation, List<String> cautions) {
    Identity vehicle = valuation.vehicle();
    if (vehicle.entry().isEmpty()
        && !vehicle.cohort().name().isBlank()
        && !valuation.model().catalogue().entries().isEmpty()) {
      cautions.add("the fit never saw a " + vehicle.cohort());
    }
    Levels levels = valuation.model().basis().levels();
    for (Feature feature : levels.features()) {
      String given = vehicle.given().feature(feature);
      if (!given.isEmpty()
          && vehicle.level(feature) == levels.other(feature)
          && levels.find(feature, given) == Levels.ABSENT) {
        cautions.add(
            Words.format(
                "%s %s was rare or never seen, and counts as other", feature.label(), given));
      }
    }
  }

  private static void addSlopes(PublishedValuation valuation, List<String> cautions) {
    Pricer pricer = valuation.model().pricer();
    Point point = valuation.point();
    if (!pricer.price().depreciates(point.levels(), point.age())) {
      cautions.add("the fitted value does not fall with age" + group(valuation));
    }
    if (pricer.risesWithMileage(point)) {
      cautions.add("the fitted value rises with mileage" + group(valuation));
    }
  }

  private static String group(PublishedValuation valuation) {
    return valuation.segment().isEmpty() ? "" : " in the segment " + valuation.segment();
  }

  private void addEconomy(PublishedValuation valuation, List<String> cautions) {
    Economy economy = valuation.economy();
    int month = valuation.point().month();
    // A table could hold any stress, so it is doubted if any named one is.
    boolean doubted =
        economy.scenario() instanceof Scenario.Named named
            ? !named.shocks().isEmpty() && !Collections.disjoint(named.shocks(), unpinned)
            : !unpinned.isEmpty();
    if (doubted && valuation.model().feels(economy, month)) {
      cautions.add("the history fitted cannot pin down this stress");
    }
    Basis basis = valuation.model().basis();
    for (int i = 0; i < Variable.OF_ECONOMY.size(); i++) {
      Variable variable = Variable.OF_ECONOMY.get(i);
      Optional<String> outside =
          basis.has(variable)
              ? ranges.cautionIfFar(variable.label(), variable.in(economy, month))
              : Optional.empty();
      if (outside.isPresent()) {
        cautions.add("the economy's " + outside.get());
        return; // the series move together, so one shows it
      }
    }
  }
}
