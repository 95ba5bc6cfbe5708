package recoup.model.chain;

import recoup.model.panel.Loan;

/** One of the three models. */
public enum Stage {
  PERFORMING("I", "performing"),
  DEFAULT("II", "default"),
  CHARGED_OFF("III", "charged off");

  private final String numeral;
  private final String state;

  Stage(String numeral, String state) {
    this.numeral = numeral;
    this.state = state;
  }

  public String numeral() {
    return numeral;
  }

  /** Such as "Model II". */
  public String title() {
    return "Model " + numeral;
  }

  /** The name of an input's range in this model, since each model is fitted on other rows. */
  public String nameOf(Loan.Input input) {
    return title() + "'s " + input.label();
  }

  /** The same for the months that a loan has been in this state. */
  String nameOfMonths() {
    return title() + "'s months_in_state";
  }

  /** The state of the loans that it prices. */
  public String state() {
    return state;
  }
}
