package recoup.model.residual.fit;

import java.util.function.Supplier;
import recoup.base.BlockStore;

/**
 * What a fit may use. No result depends on it.
 *
 * @param stores makes a place to keep the sales between passes
 */
public record Resources(int threads, Supplier<BlockStore> stores) {
  /** More would only wait for the one thread that merges their results. */
  private static final int MOST_THREADS = 4;

  /** The machine's cores, and these stores. */
  public static Resources with(Supplier<BlockStore> stores) {
    return new Resources(
        Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()), stores);
  }
}
