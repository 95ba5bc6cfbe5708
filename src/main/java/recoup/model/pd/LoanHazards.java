package recoup.model.pd;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import recoup.base.FittedRange;
import recoup.model.drivers.DriverValues;
import recoup.stats.Logit;

/** One loan's chances in each coming month, counted from 1. */
public final class LoanHazards {
  /** The chances that the loan ends in default, or in prepayment, within some months. */
  public record Chances(double pd, double prepayment) {}

  private final PdModel model;
  private final DriverValues loan;
  private final double age;
  private final DoubleUnaryOperator defaults;
  private final DoubleUnaryOperator prepays;

  LoanHazards(PdModel model, DriverValues loan, double age) {
    this.model = model;
    this.loan = loan;
    this.age = age;
    this.defaults = model.defaults().along(loan);
    this.prepays =
        model.prepays().map(sum -> sum.along(loan)).orElse(any -> Double.NEGATIVE_INFINITY);
  }

  /** The chance of default in that month, if the loan is open at its start. */
  public double defaults(int month) {
    return Logit.logistic(defaults.applyAsDouble(age + month));
  }

  /** The chance of prepayment in that month, if the loan is open and does not default. */
  public double prepays(int month) {
    return Logit.logistic(prepays.applyAsDouble(age + month));
  }

  public Chances over(int months) {
    double open = 1;
    double pd = 0;
    double prepayment = 0;
    for (int month = 1; month <= months; month++) {
      double defaulting = open * defaults(month);
      double prepaying = (open - defaulting) * prepays(month);
      pd += defaulting;
      prepayment += prepaying;
      open -= defaulting + prepaying;
    }
    return new Chances(pd, prepayment);
  }

  /** The cautions on the drivers, and on the ages of the loan in so many months. */
  public List<String> cautions(int months) {
    List<String> cautions = model.drivers().cautions(loan, model.defaults());
    if (months > 0) {
      model
          .drivers()
          .axisRange()
          .flatMap(ages -> caution(ages, months).or(() -> caution(ages, 1)))
          .ifPresent(cautions::add);
    }
    return cautions;
  }

  private Optional<String> caution(FittedRange ages, int month) {
    return ages.caution(age + month).map(text -> "in month " + month + ", " + text);
  }
}
