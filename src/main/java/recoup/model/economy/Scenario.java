package recoup.model.economy;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import recoup.base.Words;
import recoup.stats.Polyline;

/** A future for the economy and the used-vehicle market. */
public sealed interface Scenario {
  Named BASELINE = new Named(Set.of(), 0, OptionalInt.empty());

  /** As a user would name it. */
  String label();

  /** What it does to values directly. */
  MarketChanges market();

  /**
   * The baseline with any shocks, and any change in all values.
   *
   * @param change a fraction, such as -0.15
   * @param start their first month. If it is empty, shocks start after the history, and the change
   *     holds at every date
   */
  record Named(Set<Shock> shocks, double change, OptionalInt start) implements Scenario {
    public Named {
      shocks = Sets.immutableEnumSet(shocks);
    }

    @Override
    public String label() {
      List<String> parts = new ArrayList<>(shocks.stream().map(Shock::name).toList());
      if (change != 0) {
        parts.add("MARKET " + (change > 0 ? "+" : "") + Words.number(100 * change) + "%");
      }
      return parts.isEmpty() ? "BASELINE" : String.join("+", parts);
    }

    @Override
    public MarketChanges market() {
      return change == 0
          ? MarketChanges.NONE
          : new MarketChanges(Map.of("", Polyline.through(start.orElse(0), change)));
    }
  }

  /** A user's own paths. */
  record Given(MacroTable table, MarketChanges market) implements Scenario {
    /** The months that have any value. */
    public IntStream months() {
      return IntStream.concat(table.months(), market.months());
    }

    @Override
    public String label() {
      List<String> columns =
          new ArrayList<>(table.series().stream().map(MacroSeries::label).toList());
      if (!market.isEmpty()) {
        columns.add("market");
      }
      return "a table of " + Words.list(columns);
    }
  }
}
