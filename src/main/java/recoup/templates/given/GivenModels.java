package recoup.templates.given;

import java.util.List;
import java.util.Optional;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.core.ModelKind;
import recoup.table.grid.Grid;

/** The user's models for a template: at most one for each of its places. */
public record GivenModels(List<LoadedModel> all) {
  public static final GivenModels NONE = new GivenModels(List.of());

  public GivenModels {
    all = List.copyOf(all);
  }

  public Optional<LoadedModel> find(ModelSlot slot) {
    return all.stream().filter(model -> slot.kinds().contains(model.kind())).findFirst();
  }

  public Optional<LoadedModel> find(ModelKind<?> kind) {
    return find(ModelSlot.of(kind));
  }

  /** The table of the model of this kind, or else one cell with a demonstration model's name. */
  public Grid cells(ModelKind<?> kind, String demo) {
    return find(kind).map(model -> model.table().toGrid()).orElse(Grid.single(demo));
  }
}
