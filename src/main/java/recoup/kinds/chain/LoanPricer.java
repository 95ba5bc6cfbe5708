package recoup.kinds.chain;

import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.kinds.Models;
import recoup.kinds.columns.PercentText;
import recoup.kinds.panel.DtiUnit;
import recoup.model.chain.ChainModel;
import recoup.model.chain.Stage;
import recoup.model.chargeoff.ChargeOffModel;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.panel.Loan;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;

/** Prices loans from their cells, for worksheet functions and for {@code score} alike. */
public record LoanPricer(ChainModel model) {

  /** A loan's cells. Each is needed only if the model that serves uses it. */
  public record Inputs(Field loanAge, Field dti, Field fico, Field ltv) {}

  /** The model that the cells hold or name: of the kind chain or chargeoff, or "PUBLISHED". */
  public static LoanPricer of(String argument, Grid cells) {
    return new LoanPricer(
        Models.isNamed(cells, "PUBLISHED")
            ? ChainModel.PUBLISHED
            : Models.resolve(argument, cells, ChainKind.INSTANCE));
  }

  /** The model that prices a state. */
  public static Stage stage(Field state) {
    return switch (Names.key(state.text())) {
      case "performing" -> Stage.PERFORMING;
      case "default", "defaulted", "indefault", "probation" -> Stage.DEFAULT;
      case "chargedoff", "chargeoff", "writtenoff", "writeoff" -> Stage.CHARGED_OFF;
      default -> throw state.wrongKind("performing, default or charged off");
    };
  }

  /** These terms, with any whose cell is not blank. */
  public static RecoveryTerms terms(
      Field cost, Field rate, Field maxMonths, RecoveryTerms otherwise) {
    return new RecoveryTerms(
        cost.number(Quantity.FRACTION, otherwise.cost()),
        rate(rate, otherwise.rate()),
        maxMonths.number(Quantity.TERM, otherwise.maxMonths()));
  }

  /** A discount rate. Unlike other fractions it cannot be 1, which would be 1% in points. */
  public static double rate(Field rate, double otherwise) {
    if (rate.number(Quantity.FRACTION, 0) == 1) {
      throw Failure.num(
          "%s is 1, which is 100%% a year; give a fraction, such as 0.01 for 1%%.", rate.name());
    }
    return rate.number(Quantity.FRACTION, otherwise);
  }

  /** Model I. */
  public double performing(Inputs inputs) {
    return model.performing().get().lgd(loan(inputs));
  }

  /** Model II. */
  public double defaulted(Field monthsSinceDefault, Inputs inputs) {
    return model.defaulted().get().lgd(monthsSinceDefault.number(Quantity.MONTHS), loan(inputs));
  }

  /** Model III, from the loan's age at charge-off. */
  public double chargedOff(Field monthsSinceChargeOff, Inputs inputs, RecoveryTerms terms) {
    return chargedOff(monthsSinceChargeOff.number(Quantity.MONTHS), 0, inputs, terms);
  }

  /** The model that fits the state, from the loan's age today. */
  public double inState(Stage stage, Field monthsInState, Inputs inputs) {
    double months =
        stage == Stage.PERFORMING
            ? monthsInState.number(Quantity.MONTHS, 0)
            : monthsInState.number(Quantity.MONTHS);
    if (stage != Stage.PERFORMING && months > inputs.loanAge.number(Quantity.MONTHS, months)) {
      throw Failure.num(
          "%s is %s, more than %s (%s); give the loan's age today.",
          monthsInState.name(),
          months,
          inputs.loanAge.name(),
          inputs.loanAge.number(Quantity.MONTHS));
    }
    return switch (stage) {
      case PERFORMING -> performing(inputs);
      case DEFAULT -> defaulted(monthsInState, inputs);
      case CHARGED_OFF -> chargedOff(months, months, inputs, model.terms());
    };
  }

  private double chargedOff(double months, double agedSince, Inputs inputs, RecoveryTerms terms) {
    ChargeOffModel third = model.chargedOff().get();
    return third.lgd(
        months,
        ifUsed(inputs.loanAge, Quantity.MONTHS, third.perLoanAge() != 0) - agedSince,
        third.perDti() == 0 && inputs.dti.isBlank() ? Double.NaN : dti(inputs.dti),
        ifUsed(inputs.fico, Quantity.FICO, third.perFico() != 0),
        terms);
  }

  private Loan loan(Inputs inputs) {
    return new Loan(
        inputs.loanAge.number(Quantity.MONTHS),
        dti(inputs.dti),
        inputs.fico.number(Quantity.FICO),
        ifUsed(inputs.ltv, Quantity.RATIO, model.usesLtv()));
  }

  private double dti(Field dti) {
    if (model.dtiInPoints() && PercentText.isIn(dti.cell())) {
      double points = PercentText.inPoints(dti.cell(), dti.number(Quantity.ANY));
      return Quantity.DTI_POINTS.check(dti.name(), points);
    }
    double x = dti.number(model.dtiInPoints() ? Quantity.DTI_POINTS : Quantity.NOT_NEGATIVE);
    if (!model.dtiInPoints() && x > DtiUnit.LARGEST_FRACTION) {
      throw Failure.num(
          "%s is %s, but this model was fitted on fractions; give 0.35 for 35%%.", dti.name(), x);
    }
    return x;
  }

  /** An input that the model does not use may be blank, but a slip in it is still reported. */
  private static double ifUsed(Field field, Quantity quantity, boolean used) {
    if (used && field.isBlank()) {
      throw field.wrongKind("a number, since this model uses it");
    }
    return field.number(quantity, Double.NaN);
  }
}
