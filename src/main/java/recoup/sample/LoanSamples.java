package recoup.sample;

import com.google.common.collect.ImmutableMap;
import java.util.function.BiFunction;
import recoup.table.CellSource;

/** The samples of loans, by name, each made from a row count and a seed. */
public final class LoanSamples {
  public static final ImmutableMap<String, BiFunction<Long, Long, CellSource>> ALL =
      ImmutableMap.of("panel", SyntheticPanel::new, "chargeoffs", SyntheticChargeOffs::new);

  private LoanSamples() {}
}
