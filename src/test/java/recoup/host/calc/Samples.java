package recoup.host.calc;

import com.google.common.collect.ImmutableMap;
import recoup.kinds.Kinds;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.sample.SyntheticLiquidations;
import recoup.table.grid.Grid;

/** Small synthetic tables for each kind of fit, by the names that formulas use for them. */
public final class Samples {
  public static final ImmutableMap<String, Grid> TABLES =
      ImmutableMap.of(
          "appraisals", sample("appraisals", 600),
          "sales", sample("sales", 1500),
          "macro", sample("macro", 120),
          "sold", SyntheticLiquidations.draw(300, 0.8, 0.1, 0.8, 0.1, 1),
          "chargeoffs", sample("chargeoffs", 400),
          "panel", sample("panel", 6000));

  private Samples() {}

  /**
   * The table that a kind is fitted to: a small one if there is one here, or else its usual sample.
   */
  public static Grid of(ModelKind<?> kind) {
    SampleData own = kind.samples().get(0);
    Grid small = TABLES.get(own.name().equals("liquidations") ? "sold" : own.name());
    return small != null ? small : sample(own.name(), own.usualRows());
  }

  private static Grid sample(String name, long rows) {
    return Grid.load(Kinds.samples().get(name).draw().apply(rows, 1L));
  }
}
