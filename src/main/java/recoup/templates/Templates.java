package recoup.templates;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.kinds.chain.ChainKind;
import recoup.kinds.collateral.CollateralKind;
import recoup.kinds.core.LoadedModel;
import recoup.kinds.core.ModelKind;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.riskindex.RiskIndexKind;
import recoup.kinds.twostage.TwoStageKind;
import recoup.layout.Staleness;
import recoup.layout.Template;
import recoup.table.file.TableFiles;
import recoup.table.file.WholeFile;
import recoup.templates.allowance.AllowanceBook;
import recoup.templates.given.GivenModels;
import recoup.templates.given.ModelSlot;

/** Builds the template workbooks. */
public final class Templates {
  /** How a workbook is built, and its places for models. */
  private record Recipe(Function<GivenModels, Template> describe, List<ModelSlot> slots) {
    Recipe(Function<GivenModels, Template> describe, ModelKind<?>... kinds) {
      this(describe, Stream.of(kinds).map(ModelSlot::of).toList());
    }
  }

  private static final ImmutableMap<String, Recipe> ALL =
      ImmutableMap.<String, Recipe>builder()
          .put("collateral-index", new Recipe(CollateralBook::describe, CollateralKind.INSTANCE))
          .put("residual-forecast", new Recipe(ResidualBook::describe, ResidualKind.INSTANCE))
          .put("lease-pricing", new Recipe(LeaseBooks::pricing, ResidualKind.INSTANCE))
          .put("lease-book", new Recipe(LeaseBooks::book, ResidualKind.INSTANCE))
          .put("lgd-two-stage", new Recipe(TwoStageBook::describe, TwoStageKind.INSTANCE))
          .put("lgd-chain", new Recipe(ChainBook::describe, ChainKind.INSTANCE))
          .put("risk-index", new Recipe(RiskIndexBook::describe, RiskIndexKind.INSTANCE))
          .put(
              "portfolio-stress",
              new Recipe(PortfolioBook::describe, ResidualKind.INSTANCE, TwoStageKind.INSTANCE))
          .put("allowance", new Recipe(AllowanceBook::describe, AllowanceBook.SLOTS))
          .put("addin-check", new Recipe(none -> AddinCheckBook.describe()))
          .buildOrThrow();

  private Templates() {}

  /** The workbooks' names, without {@code .xlsx}. */
  public static List<String> names() {
    return ALL.keySet().asList();
  }

  /** A workbook's places for models; none if it is not one of ours. */
  public static List<ModelSlot> slotsOf(String name) {
    Recipe recipe = ALL.get(name);
    return recipe == null ? List.of() : recipe.slots();
  }

  /** The workbooks that can be filled with the kind of model of this name. */
  public static List<String> taking(String kind) {
    return names().stream()
        .filter(name -> slotsOf(name).stream().anyMatch(slot -> slot.takes(kind)))
        .toList();
  }

  /** Refuses a model that the workbook has no place for, and says which workbooks have one. */
  public static void requireTaken(String name, List<LoadedModel> models) {
    List<String> given = models.stream().map(model -> model.kind().name()).toList();
    List<String> taken =
        slotsOf(name).stream().flatMap(slot -> slot.kinds().stream()).map(ModelKind::name).toList();
    for (String kind : given) {
      if (!taken.contains(kind)) {
        throw Failure.value(
            "%s takes %s, and this model is of the kind %s, which %s.",
            name,
            taken.isEmpty() ? "no model" : "a model of the kind " + String.join(" or ", taken),
            kind,
            taking(kind).isEmpty()
                ? "no template takes"
                : "goes in " + String.join(" or ", taking(kind)));
      }
    }
    for (ModelSlot slot : slotsOf(name)) {
      long count = given.stream().filter(slot::takes).count();
      if (count > 1) {
        throw Failure.value("%s takes one %s, and was given %s.", name, slot.label(), count);
      }
    }
  }

  /** Writes a workbook unless the file is already up to date, and says whether it did. */
  public static boolean write(String name, List<LoadedModel> models, Path file) {
    byte[] built = build(name, models);
    try {
      if (Files.isRegularFile(file)
          && Staleness.difference(Files.readAllBytes(file), built).isEmpty()) {
        return false;
      }
    } catch (IOException e) {
      throw TableFiles.cannot("read", file, e);
    }
    WholeFile.write(file, out -> out.write(built));
    return true;
  }

  /** A workbook's file, with these models in place of its synthetic ones. */
  public static byte[] build(String name, List<LoadedModel> models) {
    requireTaken(name, models);
    return Objects.requireNonNull(ALL.get(name), name)
        .describe()
        .apply(new GivenModels(models))
        .finish();
  }
}
