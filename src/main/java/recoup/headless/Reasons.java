package recoup.headless;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import recoup.base.ErrorKind;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/**
 * The failures met while one formula is calculated. POI's errors carry no reason, so each error in
 * the result is matched to one afterwards.
 */
final class Reasons {
  private final Map<ErrorKind, Failure> firstByKind = new HashMap<>();
  private Grid lastCall = Grid.single(Cells.BLANK);
  private String lastFunction = "";
  private String doubted = "";

  /** Notes that one of POI's functions rejected its arguments. */
  void doubt(String function) {
    doubted = function;
  }

  /** The function of POI's from which this error came, if it came from no cell and not from us. */
  Optional<String> doubtedFor(Failure error) {
    return doubted.isEmpty() || firstByKind.containsKey(error.kind())
        ? Optional.empty()
        : Optional.of(doubted);
  }

  /** Notes that the formula read an error from a cell. */
  void read(Failure error, Supplier<String> address) {
    firstByKind.computeIfAbsent(error.kind(), kind -> Failure.inCell(kind).metAt(address.get()));
  }

  /** Notes the result of one of Recoup's functions. */
  void called(String function, Grid result) {
    lastCall = result;
    lastFunction = function;
    result.stream()
        .filter(Failure.class::isInstance)
        .map(Failure.class::cast)
        .forEach(
            failure ->
                firstByKind.compute(
                    failure.kind(),
                    (kind, known) ->
                        known == null || (known.isPassedOn() && !failure.isPassedOn())
                            ? failure.in(function)
                            : known));
  }

  /** Puts a failure with its reason in the place of each bare error. */
  void explain(Object[][] result) {
    boolean sameShape = result.length == lastCall.rows() && result[0].length == lastCall.columns();
    for (int row = 0; row < result.length && result[row] != null; row++) {
      for (int column = 0; column < result[row].length; column++) {
        if (result[row][column] instanceof Failure bare && bare.isPassedOn()) {
          result[row][column] =
              sameShape
                      && lastCall.get(row, column) instanceof Failure own
                      && own.kind() == bare.kind()
                      && !own.isPassedOn()
                  ? own.in(lastFunction)
                  : firstByKind.getOrDefault(
                      bare.kind(),
                      bare.because(
                          "A spreadsheet function or operator in the formula gives this error."));
        }
      }
    }
  }
}
