package recoup.templates;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import recoup.templates.given.GivenModels;

/** Builds the template workbooks. */
public final class Templates {
  /** How a workbook is built, and the kinds of model that it can be filled with. */
  private record Recipe(Function<GivenModels, Template> describe, List<ModelKind<?>> kinds) {
    Recipe(Function<GivenModels, Template> describe, ModelKind<?>... kinds) {
      this(describe, List.of(kinds));
    }
  }

  private static final ImmutableMap<String, Recipe> ALL =
      ImmutableMap.<String, Recipe>builder()
          .put("collateral-index", new Recipe(CollateralBook::describe, CollateralKind.INSTANCE))
          .put("residual-forecast", new Recipe(ResidualBook::describe, ResidualKind.INSTANCE))
          .put("lease-pricing", new Recipe(LeaseBook::describe, ResidualKind.INSTANCE))
          .put("lease-book", new Recipe(LeaseBook::describeBook, ResidualKind.INSTANCE))
          .put("lgd-two-stage", new Recipe(TwoStageBook::describe, TwoStageKind.INSTANCE))
          .put("lgd-chain", new Recipe(ChainBook::describe, ChainKind.INSTANCE))
          .put("risk-index", new Recipe(RiskIndexBook::describe, RiskIndexKind.INSTANCE))
          .put(
              "portfolio-stress",
              new Recipe(PortfolioBook::describe, ResidualKind.INSTANCE, TwoStageKind.INSTANCE))
          .put("addin-check", new Recipe(none -> AddinCheckBook.describe()))
          .buildOrThrow();

  private Templates() {}

  /** The workbooks' names, without {@code .xlsx}. */
  public static List<String> names() {
    return ALL.keySet().asList();
  }

  /** The kinds of model that a workbook can be filled with. */
  public static List<ModelKind<?>> kindsTakenBy(String name) {
    Recipe recipe = ALL.get(name);
    return recipe == null ? List.of() : recipe.kinds();
  }

  /** The workbooks that can be filled with the kind of model of this name. */
  public static List<String> taking(String kind) {
    return names().stream()
        .filter(name -> kindsTakenBy(name).stream().anyMatch(taken -> taken.name().equals(kind)))
        .toList();
  }

  /** Refuses a model that the workbook has no place for, and says which workbooks have one. */
  public static void requireTaken(String name, List<LoadedModel> models) {
    List<ModelKind<?>> kinds = kindsTakenBy(name);
    for (LoadedModel model : new GivenModels(models).all()) {
      if (!kinds.contains(model.kind())) {
        List<String> others = taking(model.kind().name());
        throw Failure.value(
            "%s takes %s, and this model is of the kind %s, which %s.",
            name,
            kinds.isEmpty()
                ? "no model"
                : kinds.stream()
                    .map(ModelKind::name)
                    .collect(Collectors.joining(" or ", "a model of the kind ", "")),
            model.kind().name(),
            others.isEmpty() ? "no template takes" : "goes in " + String.join(" or ", others));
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
