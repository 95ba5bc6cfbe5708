package recoup.kinds.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import recoup.table.grid.Grid;
import recoup.testing.Formulas;

/** Hand arithmetic, and its comparison with a panel's states and targets. */
final class Workings {
  static final double NONE = Double.NaN;

  /** Collected 12 months after a charge-off of 1,000, this much makes the hazard exactly 0.5. */
  static final double YEARS_RECOVERY = 1000 * 0.5 / 0.59 * (1 - Math.exp(-0.59)) / e(12);

  /** Model III at charge-off, for that hazard and the published terms. */
  static final double CHARGE_OFF_LGD = 1 - 0.95 * 0.5 / 0.59 * (1 - Math.exp(-0.59 * 40 / 12));

  private Workings() {}

  /** The discount factor for this many months at 9%. */
  static double e(int months) {
    return Math.exp(-0.09 * months / 12);
  }

  static double[] of(double... targets) {
    return targets;
  }

  static double mean(double... targets) {
    return Arrays.stream(targets).average().orElseThrow();
  }

  static List<String> outcomes(Grid panel) {
    return Panels.column(Panels.fit(panel, ""), "outcomes", "in_panel");
  }

  static Grid states(Grid panel, String options) {
    return Formulas.calc().with("PANEL", panel).grid("LGD_STATES(PANEL,\"" + options + "\")");
  }

  static double[] targets(Grid rows) {
    return IntStream.range(1, rows.rows())
        .mapToDouble(row -> rows.get(row, 6) instanceof Double x ? x : NONE)
        .toArray();
  }

  /** Checks every row's state, where "default*2" is two rows, and its target. */
  static void check(Grid panel, String options, String states, double[]... targets) {
    Grid rows = states(panel, options);
    List<Object> expected = new ArrayList<>();
    for (String run : states.split(" ")) {
      String[] parts = run.split("\\*");
      expected.addAll(
          Collections.nCopies(
              parts.length == 1 ? 1 : Integer.parseInt(parts[1]), parts[0].replace('_', ' ')));
    }
    assertThat(IntStream.range(1, rows.rows()).mapToObj(row -> rows.get(row, 2)).toList())
        .isEqualTo(expected);
    assertClose(targets(rows), Arrays.stream(targets).flatMapToDouble(Arrays::stream).toArray());
  }

  static void assertClose(double[] actual, double[] expected) {
    // A row with no target is compared as 9, which no target here is near.
    DoubleUnaryOperator shown = x -> Double.isNaN(x) ? 9 : x;
    assertThat(Arrays.stream(actual).map(shown).toArray())
        .containsExactly(Arrays.stream(expected).map(shown).toArray(), within(1e-9));
  }
}
