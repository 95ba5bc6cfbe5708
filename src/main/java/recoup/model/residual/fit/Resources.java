package recoup.model.residual.fit;

import java.util.function.Supplier;
import recoup.base.BlockStore;
import recoup.base.InOrder;

/**
 * What a fit may use. No result depends on it.
 *
 * @param stores makes a place to keep the sales between passes
 */
public record Resources(int threads, Supplier<BlockStore> stores) {
  /** The machine's cores, and these stores. */
  public static Resources with(Supplier<BlockStore> stores) {
    return new Resources(InOrder.THREADS, stores);
  }
}
