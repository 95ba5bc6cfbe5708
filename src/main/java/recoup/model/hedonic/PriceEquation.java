package recoup.model.hedonic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import recoup.base.Failure;
import recoup.stats.additive.AdditiveTerm;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.Factor;
import recoup.stats.additive.FittedTerm;
import recoup.stats.additive.Regressor;

/** The log of price as a sum of terms, in which neither age nor mileage can raise it. */
public final class PriceEquation {
  /** The name of the constant: the log of the typical car's price. */
  public static final String TYPICAL = "typical car";

  private static final Factor NO_FACTOR = new Factor("", 0, List.of());

  private final List<FittedTerm> terms;
  private final Wear age;
  private final Wear mileage;
  private final Map<String, Factor> factors = new HashMap<>();
  private final Map<String, Regressor> numbers = new HashMap<>();
  private final List<FittedTerm> others = new ArrayList<>();
  private final List<FittedTerm> ownLevels = new ArrayList<>();
  private final Map<String, FittedTerm> withinModel = new HashMap<>(); // by the other column

  /** The shared curve of age or mileage, and the terms that change its slope. */
  private record Wear(Regressor number, WearCurve curve, List<FittedTerm> slopes) {
    double at(Covariates row, double anchor) {
      double extra = 0;
      for (FittedTerm slope : slopes) {
        extra += slope.coefficient(row);
      }
      return curve.at(row.number(number.slot()), extra, number.middle(), anchor);
    }
  }

  /** From terms that include the curves named age and mileage. */
  public PriceEquation(List<FittedTerm> terms) {
    this.terms = List.copyOf(terms);
    this.age = wear(Slots.AGE, terms);
    this.mileage = wear(Slots.MILEAGE, terms);
    for (FittedTerm fitted : terms) {
      AdditiveTerm term = fitted.term();
      term.by().forEach(factor -> factors.put(factor.name(), factor));
      term.times().forEach(number -> numbers.put(number.name(), number));
      if (term.along() != null) {
        numbers.putIfAbsent(term.axis().name(), term.axis());
      }
      if (!term.uses(age.number().name()) && !term.uses(mileage.number().name())) {
        others.add(fitted);
      }
      if (isLevel(term)) {
        ownLevels.add(fitted);
        if (term.by().size() == 2 && term.by().get(0).slot() == Slots.MODEL) {
          withinModel.putIfAbsent(term.by().get(1).name(), fitted);
        }
      }
    }
  }

  private static Wear wear(int slot, List<FittedTerm> terms) {
    String name = Slots.NUMBERS.get(slot);
    FittedTerm shared =
        terms.stream()
            .filter(fitted -> fitted.term().name().equals(name) && fitted.shapes().size() == 1)
            .findAny()
            .orElseThrow(
                () ->
                    Failure.value(
                        "The model has no term %s; use the table as the fit gave it.", name));
    Regressor number = shared.term().axis();
    return new Wear(
        number,
        new WearCurve(slot, shared.shapes().values().iterator().next().line(), number.middle()),
        terms.stream().filter(other -> other != shared && other.term().uses(name)).toList());
  }

  private static boolean isLevel(AdditiveTerm term) {
    return term.form() == AdditiveTerm.Form.CONSTANT
        && !term.by().isEmpty()
        && term.times().isEmpty()
        && !term.uses(Slots.WORD);
  }

  public List<FittedTerm> terms() {
    return terms;
  }

  /** The factor of this name; one without levels if no term has it. */
  Factor factor(String name) {
    return factors.getOrDefault(name, NO_FACTOR);
  }

  /** The number of this name, if any term has it. */
  Optional<Regressor> number(String name) {
    return Optional.ofNullable(numbers.get(name));
  }

  /** The same, by its slot among {@link Slots#NUMBERS}. */
  public Optional<Regressor> number(int slot) {
    return number(Slots.NUMBERS.get(slot));
  }

  /**
   * Whether a column has effects within each make-model, but none for this row's level in its own.
   */
  boolean isNewToModel(String column, Covariates row) {
    FittedTerm level = withinModel.get(column);
    return level != null && level.rows(row) == 0;
  }

  /** The terms that have nothing to do with age or mileage. */
  List<FittedTerm> others() {
    return others;
  }

  /** What lying outside the ages and mileages fitted adds: 0 within them. */
  public double tails(Covariates row) {
    return age.curve().tail(row.number(Slots.AGE))
        + mileage.curve().tail(row.number(Slots.MILEAGE));
  }

  /** The range fitted and the median, of {@link Slots#AGE} or {@link Slots#MILEAGE}. */
  public Regressor range(int slot) {
    return (slot == Slots.AGE ? age : mileage).number();
  }

  /** What age adds, for a vehicle whose like were sold at about this age. */
  double byAge(Covariates row, double usualAge) {
    return age.at(row, usualAge);
  }

  double byMileage(Covariates row, double usualMileage) {
    return mileage.at(row, usualMileage);
  }

  /** The log of price, for a vehicle whose like were sold at about this age and mileage. */
  public double logPrice(Covariates row, double usualAge, double usualMileage) {
    return FittedTerm.sum(others, row) + byAge(row, usualAge) + byMileage(row, usualMileage);
  }

  /**
   * The variance that comes of knowing the row's levels from few sales: Σ 1 / (1/τ + n/s²) over
   * those levels, which is τ for one never seen.
   *
   * @param noise the variance s² of one sale
   * @param leftOut how many of each level's n sales not to count
   */
  public double doubt(Covariates row, double noise, int leftOut) {
    double sum = 0;
    for (FittedTerm level : ownLevels) {
      double variance = level.deviation() * level.deviation();
      sum += variance / (1 + variance * (double) Math.max(0, level.rows(row) - leftOut) / noise);
    }
    return sum;
  }
}
