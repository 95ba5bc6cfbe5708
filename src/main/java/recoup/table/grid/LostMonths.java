package recoup.table.grid;

import java.time.LocalDate;
import java.time.Month;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Watches a column's dates for the sign that they have lost their months: all are in January. A
 * program does that when it takes the mm of a date format for minutes, or has only the years.
 */
final class LostMonths {
  private static final Pattern EARLY_MINUTE =
      Pattern.compile("[ T](?:0?0|12):(0[1-9]|1[0-2])(?::00)?(?: ?AM)?\\s*$");
  private static final int MINUTES_A_DAY = 1440;
  private static final int FEWEST_MINUTES = 4;

  private final BitSet years = new BitSet();
  private final BitSet minutes = new BitSet(); // bit 0 stands for any other time of day
  private volatile boolean possible = true;

  boolean isPossible() {
    return possible;
  }

  void see(Object cell, LocalDate date) {
    if (possible) {
      record(cell, date);
    }
  }

  synchronized Optional<String> warning(String header) {
    boolean inMinutes = minutes.cardinality() >= FEWEST_MINUTES && !minutes.get(0);
    if (!possible || (years.cardinality() < 2 && !inMinutes)) {
      return Optional.empty();
    }
    return Optional.of(
        "Every date in the column "
            + header
            + (years.cardinality() > 1 ? ", over " + years.cardinality() + " years," : "")
            + " is in January. "
            + (inMinutes
                ? "Their minutes run from 1 to 12, so the months were probably read as minutes;"
                    + " export the dates again."
                : "If they have lost their months, they are up to 11 months early."));
  }

  private synchronized void record(Object cell, LocalDate date) {
    possible &= date.getMonth() == Month.JANUARY;
    years.set(date.getYear());
    Matcher time = EARLY_MINUTE.matcher(cell instanceof String text ? text : "");
    long minute =
        cell instanceof Double serial
            ? Math.round(serial % 1 * MINUTES_A_DAY)
            : time.find() ? Long.parseLong(time.group(1)) : 0;
    minutes.set(minute <= 12 ? (int) minute : 0);
  }
}
