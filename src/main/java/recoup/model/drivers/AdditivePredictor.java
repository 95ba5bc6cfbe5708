package recoup.model.drivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import recoup.stats.additive.AdditiveTerm;
import recoup.stats.additive.Covariates;
import recoup.stats.additive.Factor;
import recoup.stats.additive.FittedTerm;
import recoup.stats.additive.Regressor;
import recoup.stats.additive.Shape;

/** A sum of shrunken terms, of which each is a broken line in the axis. */
public final class AdditivePredictor implements Predictor {
  /** A term that is multiplied by the axis, on the scale that has this place among the scales. */
  private record Product(FittedTerm term, int scale, List<Regressor> others) {}

  /** The curve is tabled for whole months up to this age, since a loan asks for each in turn. */
  private static final int MONTHS_TABLED = 240;

  private final List<FittedTerm> terms;
  private final int axisSlot;
  private final Map<Integer, Factor> factors = new HashMap<>();
  private final Map<Integer, FittedTerm> levelEffects = new HashMap<>();
  private final List<FittedTerm> fixed = new ArrayList<>();
  private final List<Product> products = new ArrayList<>();
  private final Regressor[] scales;
  private final Shape curve;
  private final double[] tabled = new double[MONTHS_TABLED];

  public AdditivePredictor(Drivers drivers, List<FittedTerm> terms) {
    this.terms = List.copyOf(terms);
    this.axisSlot = drivers.axisSlot();
    List<Regressor> onAxis = new ArrayList<>();
    Shape own = Shape.constant(0, 0);
    for (FittedTerm fitted : terms) {
      AdditiveTerm term = fitted.term();
      term.by().forEach(factor -> factors.put(factor.slot(), factor));
      if (term.by().size() == 1 && term.times().isEmpty()) {
        levelEffects.put(term.by().get(0).slot(), fitted);
      }
      Optional<Regressor> scale = term.times().stream().filter(this::isAxis).findAny();
      if (term.along() != null && isAxis(term.axis())) {
        own = fitted.shapes().getOrDefault(0L, own);
      } else if (scale.isPresent()) {
        if (!onAxis.contains(scale.get())) {
          onAxis.add(scale.get());
        }
        List<Regressor> others = term.times().stream().filter(x -> !isAxis(x)).toList();
        products.add(new Product(fitted, onAxis.indexOf(scale.get()), others));
      } else {
        fixed.add(fitted);
      }
    }
    this.scales = onAxis.toArray(new Regressor[0]);
    this.curve = own;
    Arrays.setAll(tabled, own::at);
  }

  private boolean isAxis(Regressor number) {
    return number.slot() == axisSlot;
  }

  public List<FittedTerm> terms() {
    return terms;
  }

  @Override
  public DoubleUnaryOperator along(DriverValues loan) {
    Covariates row = new Covariates(axisSlot, axisSlot);
    for (int slot = 0; slot < axisSlot; slot++) {
      row.setNumber(slot, loan.number(slot));
    }
    factors.forEach((slot, factor) -> row.setLevel(slot, factor.code(loan.text(slot))));
    double others = FittedTerm.sum(fixed, row);
    double[] slopes = new double[scales.length];
    for (Product product : products) {
      double slope = product.term().coefficient(row) / scales[product.scale()].unit();
      for (Regressor number : product.others()) {
        slope *= number.standard(row);
      }
      slopes[product.scale()] += slope;
    }
    return x -> {
      int month = (int) x;
      double sum =
          others
              + (month == x && month >= 0 && month < MONTHS_TABLED ? tabled[month] : curve.at(x));
      for (int i = 0; i < slopes.length; i++) {
        sum += slopes[i] * (scales[i].held(x) - scales[i].middle());
      }
      return sum;
    };
  }

  @Override
  public boolean knows(int slot, String level) {
    FittedTerm effects = levelEffects.get(slot);
    return effects != null && effects.shapes().containsKey(effects.term().cellOf(List.of(level)));
  }

  @Override
  public double freedom() {
    return terms.stream().mapToDouble(FittedTerm::freedom).sum();
  }
}
