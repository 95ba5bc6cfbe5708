package recoup.sample;

import com.google.common.collect.ImmutableMap;
import java.util.function.BiFunction;
import recoup.table.grid.CellSource;

/** The samples by name, each made from a row count and a seed. */
public final class SampleKinds {
  public static final ImmutableMap<String, BiFunction<Long, Long, CellSource>> ALL =
      ImmutableMap.of(
          "appraisals", SyntheticAppraisals::new,
          "sales", SyntheticSales::new,
          "auctions", (rows, seed) -> new SyntheticSales(rows, seed, true),
          "macro", SyntheticMacro::new,
          "panel", SyntheticPanel::new,
          "chargeoffs", SyntheticChargeOffs::new);

  private SampleKinds() {}
}
