package recoup.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import recoup.functions.ResidualFunctions;
import recoup.kinds.Models;
import recoup.table.grid.Grid;

/** One hedonic forecast with a handle, of a vehicle written as text. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@State(Scope.Benchmark)
public class HedonicBenchmark {
  private final Object[][] handle = {
    {Models.handle(Models.load("model", Grid.single("DEMO hedonic")))}
  };
  private final Object[][] vehicle = {
    {"make=Toyota; model=RAV4; model_year=2024; trim=XLE; mileage=31000; as_of=2026-11"}
  };
  private final Object[][] date = {{47_000.0}};
  private final Object[][] usage = {{12_000.0}};

  @Benchmark
  public Object[][] forecast() {
    return ResidualFunctions.value(handle, vehicle, date, null, usage, null);
  }
}
