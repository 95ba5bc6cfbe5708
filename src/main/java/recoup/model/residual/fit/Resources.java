package recoup.model.residual.fit;

import java.util.function.Supplier;
import recoup.base.Shelf;

/**
 * What a fit may use. No result depends on it.
 *
 * @param shelves makes a place to keep the sales between passes
 */
public record Resources(int threads, Supplier<Shelf> shelves) {
  /** More would only wait for the one thread that merges their results. */
  private static final int MOST_THREADS = 4;

  /** The machine's cores, and these shelves. */
  public static Resources with(Supplier<Shelf> shelves) {
    return new Resources(
        Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()), shelves);
  }
}
