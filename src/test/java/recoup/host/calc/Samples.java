package recoup.host.calc;

import com.google.common.collect.ImmutableMap;
import recoup.sample.SampleKinds;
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

  /** The table that each kind is fitted to. */
  static final ImmutableMap<String, String> BY_KIND =
      ImmutableMap.of(
          "ve",
          "appraisals",
          "autocycle",
          "sales",
          "twostage",
          "sold",
          "chargeoff",
          "chargeoffs",
          "chain",
          "panel");

  private Samples() {}

  private static Grid sample(String name, long rows) {
    return Grid.load(SampleKinds.ALL.get(name).apply(rows, 1L));
  }
}
