package recoup.model.residual.equation;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.model.vehicle.Feature;

/** A design with its coefficients. An aliased column's is 0. */
public record Equation(Design design, ImmutableDoubleArray coefficients) {
  private static final ImmutableDoubleArray CENTRE =
      ImmutableDoubleArray.copyOf(
          Variable.ALL.stream().mapToDouble(one -> one == Variable.CONSTANT ? 1 : 0));

  /** The equation whose value is the sum of this one's and another's, of the same design. */
  public Equation plus(Equation other) {
    return new Equation(
        design,
        ImmutableDoubleArray.copyOf(
            IntStream.range(0, design.size())
                .mapToDouble(i -> coefficients.get(i) + other.coefficients.get(i))));
  }

  /** The value as fitted, {@code xβ}. */
  public double fitted(Point point) {
    double sum = 0;
    for (Design.Block block : design.blocks()) {
      sum += coefficients.get(block.column(point)) * point.value(block.variable());
    }
    return sum;
  }

  /** What a unit of the variable adds to the value as fitted. */
  public double slope(Variable variable, Point point) {
    double slope = 0;
    for (Design.Block block : design.blocksOf(variable)) {
      slope += coefficients.get(block.column(point));
    }
    return slope;
  }

  /** The value of a vehicle with these levels in January, with every variable at its centre. */
  public double atCentre(ImmutableIntArray levels) {
    return fitted(new Point(levels, 0, 0, CENTRE));
  }

  /** The value as forecast: {@code xβ}, less any rise that ageing would bring. */
  public double forecast(Point point) {
    return fitted(point) - ageing(point.levels()).rise(point.age());
  }

  /** The age in months past which ageing may not raise the value of a vehicle with these levels. */
  public double holdAge(ImmutableIntArray levels) {
    return ageing(levels).holdAge();
  }

  /** Whether the value falls with age at the sales' mean age, and does not rise at this one. */
  public boolean depreciates(ImmutableIntArray levels, int age) {
    Ageing ageing = ageing(levels);
    return ageing.slope() < 0
        && (age >= ageing.holdAge() || ageing.effect(age + 1) <= ageing.effect(age));
  }

  /** Each feature's term, for a vehicle with these levels. */
  public List<Term> featureTerms(ImmutableIntArray levels) {
    return terms(new Point(levels, 0, 0, CENTRE)).stream()
        .filter(term -> Feature.ALL.stream().anyMatch(of -> of.label().equals(term.driver())))
        .toList();
  }

  /** The shares that add up to {@link #forecast}. */
  public List<Term> terms(Point point) {
    List<Term> terms = new ArrayList<>();
    for (Design.Block block : design.blocks()) {
      int column = block.column(point);
      double coefficient = coefficients.get(column);
      double value = point.value(block.variable());
      String note =
          block.variable() == Variable.CONSTANT
              ? ""
              : Words.format(
                  "coefficient %s times %s, measured from its centre", coefficient, value);
      terms.add(
          new Term(
              design.terms().get(column),
              block.driver(),
              coefficient * value + 0.0,
              coefficient == 0 ? "aliased: the other terms carry it" : note));
    }
    double rise = ageing(point.levels()).rise(point.age());
    if (rise > 0) {
      String from = Words.format("%.0f months", holdAge(point.levels()));
      terms.add(
          new Term("ageing held", "age", -rise, "past " + from + ", age may not raise the value"));
    }
    return terms;
  }

  private Ageing ageing(ImmutableIntArray levels) {
    Point any = new Point(levels, 0, 0, CENTRE);
    return new Ageing(design.basis(), slope(Variable.AGE, any), slope(Variable.AGE_SQUARED, any));
  }

  /** One segment's effect of age: {@code slope·a + curvature·a²}, with a from the centre. */
  private record Ageing(Basis basis, double slope, double curvature) {
    double holdAge() {
      return curvature > 0 ? within(basis.youngest(), basis.oldest()) : basis.oldest();
    }

    /** How far the effect at an age is above its lowest since the hold age. */
    double rise(double age) {
      double from = holdAge();
      if (age <= from) {
        return 0;
      }
      return Math.max(0, effect(age) - effect(curvature > 0 ? within(from, age) : from));
    }

    /** The turning point, brought within two ages. */
    private double within(double least, double most) {
      double turn = basis.centre(Variable.AGE) - slope / (2 * curvature);
      return Math.max(least, Math.min(most, turn));
    }

    private double effect(double age) {
      double a = age - basis.centre(Variable.AGE);
      return (slope + curvature * a) * a;
    }
  }
}
