package recoup.kinds.residual;

import com.google.common.base.Suppliers;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Words;
import recoup.kinds.vehicle.VehicleRange;
import recoup.model.economy.Economy;
import recoup.model.economy.Scenario;
import recoup.model.residual.ResidualModel;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;

/**
 * Refuses a named stress that misses every date of a call. Its start is the model's, which the user
 * may not know, and the baseline would pass for its result. A curve may run into it or out of it.
 */
public final class StressReach {
  private final ResidualModel model;
  private final Supplier<int[]> months;
  private final Map<Scenario, Boolean> reachesAny = new HashMap<>();

  /** For one call. Where a date is blank, the vehicles' dates of sale serve. */
  public StressReach(ResidualModel model, Grid dates, VehicleRange vehicles) {
    this.model = model;
    this.months =
        Suppliers.memoize(
            () ->
                IntStream.concat(
                        months(dates),
                        dates.stream().anyMatch(Cells::isBlank)
                            ? vehicles.saleMonths()
                            : IntStream.empty())
                    .distinct()
                    .toArray());
  }

  /** Checks a month that the model can forecast. */
  public void require(Economy economy, int month) {
    if (economy.isUndatedStress()
        && !model.feels(economy, month)
        && !reachesAny.computeIfAbsent(
            economy.scenario(),
            any -> Arrays.stream(months.get()).anyMatch(other -> reaches(economy, other)))) {
      throw missed(economy, month);
    }
  }

  static Failure missed(Economy economy, int month) {
    String name = economy.scenario().label();
    return Failure.num(
        "%s starts in %s, after the model's history, so in %s it %s and the forecast would be the"
            + " baseline's; give its start, as in \"%s %s\".",
        name,
        Months.text(economy.start()),
        Months.text(month),
        month < economy.start() ? "has not begun" : "has no effect",
        name,
        Months.text(month - 12));
  }

  /** What a scored file is told if any of its rows is missed. */
  static String warning(Economy economy) {
    return Words.format(
        "The scenario starts in %s and does not reach the dates of some rows, whose values are"
            + " therefore the baseline's.",
        Months.text(economy.start()));
  }

  private boolean reaches(Economy economy, int month) {
    try {
      return model.feels(economy, month);
    } catch (Failure outsideTheEconomy) {
      return false;
    }
  }

  private static IntStream months(Grid dates) {
    Notation notation = Notation.ofRange(dates);
    return dates.stream()
        .flatMapToInt(
            cell -> {
              try {
                return notation.date(cell).stream().map(YearMonth::from).mapToInt(Months::of);
              } catch (Failure unclear) {
                return IntStream.empty(); // it fails in its own cell
              }
            });
  }
}
