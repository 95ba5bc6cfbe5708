package recoup.kinds.collateral;

import java.util.List;
import java.util.function.ToDoubleFunction;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.Scorer;
import recoup.model.collateral.Curve;
import recoup.model.collateral.DepreciationIndex;
import recoup.model.collateral.IndexFitter;
import recoup.model.collateral.Serving;
import recoup.sample.SyntheticAppraisals;
import recoup.table.Role;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The collateral index: a depreciation curve for each make and model. */
public final class IndexKind extends ModelKind<DepreciationIndex> {
  public static final IndexKind INSTANCE = new IndexKind();

  private static final Option MIN_COUNT =
      new Option("min_count", "30", "the fewest rows that earn a make or a model its own curve");
  private static final String CURVES = "curves";
  private static final int DEMO_ROWS = 4000;
  private static final int SUSPICIOUSLY_YOUNG = 36;

  private IndexKind() {
    super("ve", "collateral index", DepreciationIndex.class);
  }

  @Override
  public List<Role> roles() {
    return AppraisalReader.ROLES;
  }

  @Override
  public List<Option> options() {
    return List.of(MIN_COUNT);
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    int minCount = request.options().get(MIN_COUNT).integer(Quantity.COUNT);
    DepreciationIndex index =
        new IndexFitter(minCount)
            .fit(request.rows(roles(), table -> AppraisalReader.read(table, log)), log);
    double oldest = index.find("", "").fitted().oldest();
    if (oldest < SUSPICIOUSLY_YOUNG) {
      log.warn(
          Words.format(
              "The oldest age is %s months. Check that the ages are not in years; past that age,"
                  + " values follow the steep tail.",
              oldest));
    }
    Section.Builder curves =
        Section.builder(
            CURVES,
            "make",
            "model",
            "own_rows",
            "a",
            "b",
            "c",
            "t_max",
            "rows_fitted",
            "youngest",
            "oldest",
            "curve",
            "reason");
    for (Serving serving : index.servings()) {
      Serving.Fitted fitted = serving.fitted();
      Curve curve = fitted.curve();
      curves.row(
          serving.make(),
          serving.model(),
          serving.ownRows(),
          curve.a(),
          curve.b(),
          curve.c(),
          curve.tMax(),
          fitted.rows(),
          fitted.youngest(),
          fitted.oldest(),
          fitted.level(),
          serving.reason());
    }
    Section summary =
        Section.items("summary")
            .row("method", "collateral index: value = a*t^2 + b*t + c, with t in months")
            .row("n", log.used())
            .row("min_count", minCount)
            .row(
                "makes",
                index.servings().stream()
                    .filter(s -> !s.make().isEmpty() && s.model().isEmpty())
                    .count())
            .row("make_models", index.servings().stream().filter(s -> !s.model().isEmpty()).count())
            .build();
    return List.of(summary, curves.build());
  }

  @Override
  protected DepreciationIndex read(ModelTable table) {
    return new DepreciationIndex(
        table.section(CURVES).entries().stream().map(IndexKind::serving).toList());
  }

  @Override
  protected Scorer scorer(DepreciationIndex index) {
    return new IndexScorer(index);
  }

  @Override
  public ModelTable demo() {
    return fit(FitRequest.of(new SyntheticAppraisals(DEMO_ROWS, 1), Options.NONE));
  }

  private static Serving serving(Section.Entry entry) {
    ToDoubleFunction<String> number = header -> entry.get(header).number(Quantity.ANY);
    Curve curve =
        new Curve(
            number.applyAsDouble("a"),
            number.applyAsDouble("b"),
            number.applyAsDouble("c"),
            number.applyAsDouble("t_max"));
    return new Serving(
        entry.get("make").text(),
        entry.get("model").text(),
        (long) number.applyAsDouble("own_rows"),
        new Serving.Fitted(
            curve,
            entry.get("curve").text(),
            (long) number.applyAsDouble("rows_fitted"),
            number.applyAsDouble("youngest"),
            number.applyAsDouble("oldest")),
        entry.get("reason").text());
  }
}
