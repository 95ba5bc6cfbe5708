package recoup.call;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.table.grid.Grid;

/** Hears the results of calls while a host recalculates one cell, to find that cell's reason. */
public final class FailureWatch {
  /** A call's whole result, some of which may be failures. */
  public record Result(String function, Grid cells) {}

  private static volatile @Nullable List<Result> heard;

  private FailureWatch() {}

  /** The results noted on any thread while the calculation runs, in order. */
  public static synchronized List<Result> during(Runnable calculation) {
    List<Result> results = new CopyOnWriteArrayList<>();
    heard = results;
    try {
      calculation.run();
    } finally {
      heard = null;
    }
    return List.copyOf(results);
  }

  /** Notes a call's result, if anyone is watching and it holds a failure. */
  public static void note(String function, Object[][] cells) {
    List<Result> results = heard;
    if (results != null && Grid.of(cells).stream().anyMatch(Failure.class::isInstance)) {
      results.add(new Result(function, Grid.of(cells)));
    }
  }
}
