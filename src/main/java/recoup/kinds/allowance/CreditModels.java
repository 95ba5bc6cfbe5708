package recoup.kinds.allowance;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.core.LoadedModel;
import recoup.model.drivers.Driver;
import recoup.model.lgd.LgdModel;
import recoup.model.pd.PdModel;
import recoup.table.grid.Grid;

/** The fitted models of an allowance. Each that is given replaces an assumption. */
public record CreditModels(
    Optional<LoadedModel> pd, Optional<LoadedModel> lgd, Optional<LoadedModel> values) {

  /** From tables, handles or "DEMO". A blank is no model. */
  public static CreditModels of(Grid pd, Grid lgd, Grid values) {
    return new CreditModels(
        load("pd_model", pd, List.of("pd")),
        load("lgd_model", lgd, List.of("lgd", "twostage", "chain")),
        load("value_model", values, List.of("ve", "autocycle")));
  }

  /** A bare "DEMO" is of the first of the kinds. */
  private static Optional<LoadedModel> load(String argument, Grid cells, List<String> kinds) {
    if (cells.isBlank()) {
      return Optional.empty();
    }
    LoadedModel model =
        Models.isNamed(cells, Models.DEMO)
            ? Models.demo(Kinds.named(kinds.get(0)))
            : Models.load(argument, cells);
    if (!kinds.contains(model.kind().name())) {
      throw Failure.value(
          "%s is of the kind %s (%s); give one of the kind %s.",
          argument, model.kind().name(), model.kind().title(), String.join(" or ", kinds));
    }
    return Optional.of(model);
  }

  /** The named drivers of the PD and LGD models, which a tape must have or imply. */
  public List<Driver> drivers() {
    return Stream.concat(
            engine(pd, PdModel.class).map(PdModel::drivers).stream(),
            engine(lgd, LgdModel.class).map(LgdModel::drivers).stream())
        .flatMap(drivers -> drivers.named().stream())
        .toList();
  }

  boolean anySynthetic() {
    return Stream.of(pd, lgd, values)
        .flatMap(Optional::stream)
        .anyMatch(model -> model.table().synthetic());
  }

  /** The engine of a model, if there is one of that class. */
  static <M> Optional<M> engine(Optional<LoadedModel> model, Class<M> type) {
    return model.map(LoadedModel::engine).filter(type::isInstance).map(type::cast);
  }
}
