package recoup.kinds.chain;

import java.util.function.Predicate;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.kinds.columns.PercentText;
import recoup.kinds.panel.DtiUnit;
import recoup.model.chain.ChainModel;
import recoup.model.chain.Stage;
import recoup.model.panel.Loan;
import recoup.table.grid.Field;

/** Reads a loan's cells in the units that a model takes, for functions and {@code score} alike. */
public record LoanCells(Field loanAge, Field dti, Field fico, Field ltv) {

  /** The model that prices a state. */
  public static Stage stage(Field state) {
    return switch (Names.key(state.text())) {
      case "performing" -> Stage.PERFORMING;
      case "default", "defaulted", "indefault", "probation" -> Stage.DEFAULT;
      case "chargedoff", "chargeoff", "writtenoff", "writeoff" -> Stage.CHARGED_OFF;
      default -> throw state.wrongKind("performing, default or charged off");
    };
  }

  /** The months since the default or the charge-off, which cannot exceed the loan's age today. */
  public double monthsIn(Stage stage, Field monthsInState) {
    if (stage == Stage.PERFORMING) {
      return monthsInState.number(Quantity.MONTHS, 0);
    }
    double months = monthsInState.number(Quantity.MONTHS);
    double age = loanAge.number(Quantity.MONTHS, months);
    if (months > age) {
      throw Failure.num(
          "%s is %s, more than %s (%s); give the loan's age today.",
          monthsInState.name(), months, loanAge.name(), age);
    }
    return months;
  }

  /** The loan. A cell that this stage does not use may be blank, but is checked if it is not. */
  public Loan loan(ChainModel model, Stage stage) {
    Predicate<Loan.Input> uses = input -> model.uses(stage, input);
    return new Loan(
        number(loanAge, Quantity.MONTHS, uses.test(Loan.Input.LOAN_AGE)),
        dti.isBlank() && !uses.test(Loan.Input.DTI) ? Double.NaN : dtiIn(model.dtiInPoints()),
        number(fico, Quantity.FICO, uses.test(Loan.Input.FICO)),
        stage == Stage.CHARGED_OFF ? Double.NaN : number(ltv, Quantity.RATIO, model.usesLtv()));
  }

  private double dtiIn(boolean points) {
    if (points && PercentText.isIn(dti.cell())) {
      return Quantity.DTI_POINTS.check(
          dti.name(), PercentText.inPoints(dti.cell(), dti.number(Quantity.ANY)));
    }
    double x = dti.number(points ? Quantity.DTI_POINTS : Quantity.NOT_NEGATIVE);
    if (!points && x > DtiUnit.LARGEST_FRACTION) {
      throw Failure.num(
          "%s is %s, but this model was fitted on fractions; give 0.35 for 35%%.", dti.name(), x);
    }
    return x;
  }

  private static double number(Field field, Quantity quantity, boolean used) {
    if (used && field.isBlank()) {
      throw field.wrongKind("a number, since this model uses it");
    }
    return field.number(quantity, Double.NaN);
  }
}
