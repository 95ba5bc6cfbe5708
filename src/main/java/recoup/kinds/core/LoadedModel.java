package recoup.kinds.core;

import recoup.table.model.ModelTable;

/** A model table that has been checked, with the engine's object that it describes. */
public record LoadedModel(ModelKind<?> kind, ModelTable table, Object engine) {
  /** Applies the model to portfolios. */
  public Scorer scorer() {
    return scorer(kind);
  }

  private <M> Scorer scorer(ModelKind<M> typed) {
    return typed.scorer(typed.unwrap(this));
  }

  /** Its kind's part of its validation report. */
  public Examiner examiner() {
    return examiner(kind);
  }

  private <M> Examiner examiner(ModelKind<M> typed) {
    return typed.examiner(table, typed.unwrap(this));
  }
}
