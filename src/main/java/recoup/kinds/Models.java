package recoup.kinds;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.core.ModelKind;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;

/** Turns a model argument into a model: a table, a handle, or the built-in name DEMO. */
public final class Models {
  /** The built-in name of each kind's model of synthetic data. */
  public static final String DEMO = "DEMO";

  /** Cells of the models behind handles: a few hundred megabytes at most. */
  private static final long MAX_CACHED_CELLS = 8_000_000;

  private static final Handles HANDLES = new Handles(MAX_CACHED_CELLS);
  private static final Map<String, LoadedModel> DEMOS = new ConcurrentHashMap<>();

  private Models() {}

  /** The model of this kind that the cells hold or name. */
  public static <M> M resolve(String argument, Grid cells, ModelKind<M> kind) {
    return kind.unwrap(isNamed(cells, DEMO) ? demo(kind) : load(argument, cells));
  }

  /** The model of any kind that the cells hold or name. A demo names its kind: "DEMO ve". */
  public static LoadedModel load(String argument, Grid cells) {
    Field first = Field.of(argument, cells.get(0, 0));
    String text = first.text();
    if (!cells.isSingle() || ModelTable.startsIn(cells)) {
      return of(ModelTable.parse(cells));
    }
    if (text.startsWith(Handles.PREFIX)) {
      return HANDLES.get(text);
    }
    if (isNamed(cells, DEMO)) {
      throw Failure.value(
          "%s is \"DEMO\", which could be of any kind; add one of %s, as in \"DEMO ve\".",
          argument, Words.list(Kinds.names()));
    }
    if (text.toUpperCase(Locale.ROOT).startsWith(DEMO + " ")) {
      return demo(text.substring(DEMO.length()).trim());
    }
    throw first.wrongKind("a whole model table, a RECOUP_MODEL handle, or \"DEMO\"");
  }

  /** Checks a model table of any kind, and reads its engine's model. */
  public static LoadedModel of(ModelTable table) {
    ModelKind<?> kind = Kinds.named(table.kind());
    return new LoadedModel(kind, table, kind.read(table));
  }

  /** Keeps the model, and returns a handle made from its content. */
  public static String handle(LoadedModel model) {
    return HANDLES.add(model);
  }

  /** The kind's demonstration model, which is built once. */
  public static LoadedModel demo(ModelKind<?> kind) {
    return DEMOS.computeIfAbsent(kind.name(), unbuilt -> of(kind.demo().asSynthetic()));
  }

  /** The demonstration model that a word names: a kind's own, or one such as hedonic. */
  private static LoadedModel demo(String word) {
    String key = word.toLowerCase(Locale.ROOT);
    for (ModelKind<?> kind : Kinds.ALL) {
      Supplier<ModelTable> other = kind.otherDemos().get(key);
      if (other != null) {
        return DEMOS.computeIfAbsent(key, unbuilt -> of(other.get().asSynthetic()));
      }
    }
    return demo(Kinds.named(word));
  }

  /** Whether the cells are one text, a built-in name. */
  public static boolean isNamed(Grid cells, String name) {
    return cells.isSingle() && Cells.trim(Cells.text(cells.get(0, 0))).equalsIgnoreCase(name);
  }
}
