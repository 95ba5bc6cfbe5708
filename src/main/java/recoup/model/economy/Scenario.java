package recoup.model.economy;

import com.google.common.collect.Sets;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import recoup.base.Words;

/** A future for the economy. */
public sealed interface Scenario {
  Named BASELINE = new Named(Set.of(), OptionalInt.empty());

  /** As a user would name it. */
  String label();

  /**
   * The baseline with any shocks.
   *
   * @param start their first month; if empty, the one after the history
   */
  record Named(Set<Shock> shocks, OptionalInt start) implements Scenario {
    public Named {
      shocks = Sets.immutableEnumSet(shocks);
    }

    @Override
    public String label() {
      return shocks.isEmpty()
          ? "BASELINE"
          : shocks.stream().map(Shock::name).collect(Collectors.joining("+"));
    }
  }

  /** A user's own paths. */
  record Given(MacroTable table) implements Scenario {
    @Override
    public String label() {
      return "a table of " + Words.list(table.series().stream().map(MacroSeries::label).toList());
    }
  }
}
