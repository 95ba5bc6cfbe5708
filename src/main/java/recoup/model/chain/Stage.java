package recoup.model.chain;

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

  /** The state of the loans that it prices. */
  public String state() {
    return state;
  }
}
