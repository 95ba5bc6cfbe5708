package recoup.templates.given;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import recoup.base.Failure;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.core.ModelKind;
import recoup.table.grid.Grid;

/** The user's models for a template: at most one of each kind. */
public record GivenModels(List<LoadedModel> all) {
  public static final GivenModels NONE = new GivenModels(List.of());

  public GivenModels {
    all = List.copyOf(all);
    Set<String> kinds = new HashSet<>();
    for (LoadedModel model : all) {
      if (!kinds.add(model.kind().name())) {
        throw Failure.value(
            "Two of the models are of the kind %s, and a template takes one of each kind.",
            model.kind().name());
      }
    }
  }

  public Optional<LoadedModel> find(ModelKind<?> kind) {
    return all.stream().filter(model -> model.kind().equals(kind)).findFirst();
  }

  /** The table of the model of this kind, or else one cell with a demonstration model's name. */
  public Grid cells(ModelKind<?> kind, String demo) {
    return find(kind).map(model -> model.table().toGrid()).orElse(Grid.single(demo));
  }
}
