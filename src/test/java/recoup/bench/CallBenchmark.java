package recoup.bench;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import recoup.table.grid.Grid;

/** The time of worksheet functions, called as a host calls them, without its own transfer. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
// A fixed heap, touched in advance, so that the time does not include growing it.
@Fork(
    value = 1,
    jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class CallBenchmark {
  private static final int ROWS = 100_000;

  /** Every per-item function, over a range. */
  @State(Scope.Benchmark)
  public static class Range {
    @Param({
      "VE_INDEXVALUE", "VE_CURVE", "AUTOCYCLE_PTM", "AUTOCYCLE_VALUE", "AUTOCYCLE_AGE",
          "AUTOCYCLE_VINTAGE", "LEASE_BREAKEVEN", "LEASE_NPV",
      "LEASE_DEPOSIT", "LEASE_YIELD", "LEASE_PAYMENT", "LEASE_RESIDUALRISK", "LGD_NAIVE",
          "LGD_TWOSTAGE", "LGD_NORMAL", "LGD_CHARGEOFF",
      "LGD_PERFORMING", "LGD_DEFAULTED", "LGD_LOAN", "LGD_WORKOUT", "RISKINDEX", "RISKINDEX_CUSTOM",
          "RISKINDEX_STEPS", "RISKINDEX_SCURVE"
    })
    public String function;

    private Supplier<Grid> call;

    @Setup
    public void prepare() {
      call = new CallArguments(ROWS).call(function);
    }
  }

  /** Every function that takes a model, for one item. */
  @State(Scope.Benchmark)
  public static class Single {
    @Param({
      "VE_INDEXVALUE",
      "AUTOCYCLE_PTM",
      "AUTOCYCLE_VALUE",
      "LEASE_RESIDUALRISK",
      "LGD_TWOSTAGE",
      "LGD_CHARGEOFF",
      "LGD_PERFORMING",
      "LGD_DEFAULTED",
      "LGD_LOAN"
    })
    public String function;

    private Supplier<Grid> call;

    @Setup
    public void prepare() {
      call = new CallArguments(1).call(function);
    }
  }

  @Benchmark
  public Grid range(Range range) {
    return range.call.get();
  }

  @Benchmark
  public Grid single(Single single) {
    return single.call.get();
  }
}
