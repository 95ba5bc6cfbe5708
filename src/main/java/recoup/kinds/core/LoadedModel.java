package recoup.kinds.core;

import recoup.kinds.Kinds;
import recoup.table.model.ModelTable;

/** A model table that has been checked, with the engine's object that it describes. */
public record LoadedModel(ModelKind<?> kind, ModelTable table, Object engine) {
  /** Reads a table of any kind. */
  public static LoadedModel of(ModelTable table) {
    ModelKind<?> kind = Kinds.named(table.kind());
    return new LoadedModel(kind, table, kind.read(table));
  }

  /** Applies the model to portfolios. */
  public Scorer scorer() {
    return scorer(kind);
  }

  private <M> Scorer scorer(ModelKind<M> typed) {
    return typed.scorer(typed.unwrap(this));
  }
}
