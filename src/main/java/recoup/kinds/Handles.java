package recoup.kinds;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.kinds.core.LoadedModel;
import recoup.table.model.ModelTable;

/** Keeps the most recently used models, each under a text made from its content. Thread-safe. */
final class Handles {
  static final String PREFIX = "recoup:";

  /**
   * It is made when first used, since making it slows the start of a command that has no handles.
   */
  private final Supplier<Cache<String, LoadedModel>> models;

  Handles(long maxCells) {
    this.models = Suppliers.memoize(() -> cache(maxCells));
  }

  private static Cache<String, LoadedModel> cache(long maxCells) {
    return CacheBuilder.newBuilder()
        .concurrencyLevel(1) // one segment, so that one large model may use the whole allowance
        .maximumWeight(maxCells)
        .weigher((String handle, LoadedModel model) -> cells(model.table()))
        .build();
  }

  /** Keeps the model, and returns its handle. */
  String add(LoadedModel model) {
    ModelTable table = model.table();
    String handle =
        PREFIX + table.kind() + (table.synthetic() ? ":synthetic:" : ":") + table.digest();
    models.get().put(handle, model);
    return handle;
  }

  LoadedModel get(String handle) {
    LoadedModel model = models.get().getIfPresent(handle);
    if (model == null) {
      throw Failure.notFound(
          "The handle %s is not loaded; refer to a RECOUP_MODEL cell rather than a copy of its"
              + " text, and recalculate it (Ctrl+Alt+F9).",
          handle);
    }
    return model;
  }

  private static int cells(ModelTable table) {
    return table.sections().stream()
        .mapToInt(section -> section.rows().size() * section.headers().size())
        .sum();
  }
}
