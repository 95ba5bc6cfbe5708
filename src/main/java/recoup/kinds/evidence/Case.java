package recoup.kinds.evidence;

import java.util.List;
import java.util.function.Supplier;
import recoup.base.Months;

/**
 * A row whose outcome is known. Its inputs and its forecast are worked out only if they are wanted.
 *
 * @param row its number in its table; 0 if it is not one row of a table
 * @param account the same for rows that are not independent; empty for one that stands alone
 * @param month {@link Months#NEVER} if it has no date
 * @param peers the groups whose average may be its naive forecast, from the narrowest
 * @param inputs the same names in the same order for all rows of a target, the most telling first
 * @param forecast throws {@code Failure} if the model cannot score the row
 */
public record Case(
    Target target,
    double actual,
    long row,
    String account,
    int month,
    Supplier<List<String>> peers,
    Supplier<List<InputValue>> inputs,
    Supplier<Prediction> forecast) {

  /** A row with no date, account or peers. */
  public static Case of(
      Target target,
      double actual,
      Supplier<List<InputValue>> inputs,
      Supplier<Prediction> forecast) {
    return new Case(target, actual, 0, "", Months.NEVER, List::of, inputs, forecast);
  }

  public Case inRow(long number) {
    return new Case(target, actual, number, account, month, peers, inputs, forecast);
  }

  public Case ofAccount(String name) {
    return new Case(target, actual, row, name, month, peers, inputs, forecast);
  }

  public Case inMonth(int date) {
    return new Case(target, actual, row, account, date, peers, inputs, forecast);
  }

  public Case among(Supplier<List<String>> groups) {
    return new Case(target, actual, row, account, month, groups, inputs, forecast);
  }

  /** The same row, as another model forecasts it. */
  public Case forecastBy(Supplier<Prediction> other) {
    return new Case(target, actual, row, account, month, peers, inputs, other);
  }

  public boolean isDated() {
    return month != Months.NEVER;
  }

  /** The value of a numeric input; NaN if it is blank or there is none. */
  public double number(String input) {
    return inputs.get().stream()
        .filter(each -> each.name().equals(input))
        .mapToDouble(InputValue::number)
        .findFirst()
        .orElse(Double.NaN);
  }
}
