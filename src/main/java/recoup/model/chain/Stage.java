package recoup.model.chain;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Objects;
import recoup.model.panel.Loan;

/** One of the three models. */
public enum Stage {
  PERFORMING("I", "performing"),
  DEFAULT("II", "default"),
  CHARGED_OFF("III", "charged off");

  private final String numeral;
  private final String state;
  private final ImmutableMap<Loan.Input, String> names;
  private final String nameOfMonths;

  Stage(String numeral, String state) {
    this.numeral = numeral;
    this.state = state;
    this.names =
        Maps.immutableEnumMap(
            Maps.toMap(List.of(Loan.Input.values()), input -> title() + "'s " + input.label()));
    this.nameOfMonths = title() + "'s months_in_state";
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
    return Objects.requireNonNull(names.get(input));
  }

  /** The same for the months that a loan has been in this state. */
  String nameOfMonths() {
    return nameOfMonths;
  }

  /** The state of the loans that it prices. */
  public String state() {
    return state;
  }
}
