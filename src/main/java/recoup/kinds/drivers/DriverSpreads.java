package recoup.kinds.drivers;

import java.util.ArrayList;
import java.util.List;
import recoup.base.FitLog;
import recoup.base.SpreadCounter;
import recoup.model.drivers.DriverRows;
import recoup.model.drivers.Drivers;

/** Counts the spread of a credit model's inputs, for its model table. */
public final class DriverSpreads {
  private DriverSpreads() {}

  /** Counts the rows' places on any axis, and then their drivers. */
  public static void count(DriverRows rows, Drivers drivers, FitLog log) {
    drivers.axis().ifPresent(axis -> numbers(rows, drivers.axisSlot(), log.spread(axis.name())));
    for (int slot = 0; slot < drivers.named().size(); slot++) {
      SpreadCounter counter = log.spread(drivers.named().get(slot).name());
      if (drivers.named().get(slot).numeric()) {
        numbers(rows, slot, counter);
      } else {
        texts(rows, slot, counter);
      }
    }
  }

  private static void numbers(DriverRows rows, int slot, SpreadCounter counter) {
    for (int row = 0; row < rows.size(); row++) {
      counter.add(rows.number(row, slot));
    }
  }

  private static void texts(DriverRows rows, int slot, SpreadCounter counter) {
    List<String> met = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      int place = (int) rows.number(row, slot);
      if (place == met.size()) {
        met.add(rows.values(row).text(slot));
      }
      counter.add(met.get(place), 1);
    }
  }
}
