package recoup.kinds.collateral;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.core.Example;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.KindLabels;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.kinds.core.Scorer;
import recoup.model.collateral.ChosenCurve;
import recoup.model.collateral.CollateralFitter;
import recoup.model.collateral.CollateralIndex;
import recoup.model.collateral.Curve;
import recoup.sample.SyntheticAppraisals;
import recoup.table.grid.Option;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The collateral index: a depreciation curve for each make and model. */
public final class CollateralKind extends ModelKind<CollateralIndex> {
  private static final Option MIN_COUNT =
      new Option("min_count", "30", "the fewest rows that earn a make or a model its own curve");
  private static final String CURVES = "curves";
  private static final String VALUE = "VE_INDEXVALUE";

  private static final int SUSPICIOUSLY_YOUNG = 36;

  public static final CollateralKind INSTANCE = new CollateralKind();

  private CollateralKind() {
    super(
        CollateralIndex.class,
        new KindLabels(
            "ve",
            "collateral index",
            "VE_FIT",
            "Collateral index",
            "Fits a depreciation curve for each make and model to the selected appraisals or"
                + " sales."),
        AppraisalReader.ROLES,
        List.of(MIN_COUNT),
        List.of(new SampleData("appraisals", 4000, SyntheticAppraisals::new)));
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    int minCount = request.options().get(MIN_COUNT).integer(Quantity.COUNT);
    CollateralIndex index =
        new CollateralFitter(minCount)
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
    for (ChosenCurve serving : index.servings()) {
      ChosenCurve.Fitted fitted = serving.fitted();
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
  public CollateralIndex read(ModelTable table) {
    return new CollateralIndex(
        table.section(CURVES).entries().stream().map(CollateralKind::serving).toList());
  }

  @Override
  protected Scorer scorer(CollateralIndex index) {
    return new CollateralScorer(index);
  }

  @Override
  public List<Example> examples(ModelTable model, String name) {
    ChosenCurve commonest =
        read(model).servings().stream()
            .max(
                Comparator.comparing((ChosenCurve curve) -> !curve.model().isEmpty())
                    .thenComparingLong(ChosenCurve::ownRows))
            .orElseThrow();
    long young = Math.round(commonest.fitted().youngest());
    long middle = Math.round((young + commonest.fitted().oldest()) / 2);
    String age = " at " + middle + " months";
    Example average = Example.money("average vehicle" + age, VALUE, name, middle);
    if (commonest.make().isEmpty()) {
      return List.of(average);
    }
    String label = commonest.make() + " " + commonest.model() + age;
    String owned = "the same, if worth 20,000 at " + young + " months";
    String make = Example.quoted(commonest.make());
    String vehicle = Example.quoted(commonest.model());
    return List.of(
        average,
        Example.money(label, VALUE, name, middle, "", "", make, vehicle),
        Example.money(owned, VALUE, name, middle, 20_000, young, make, vehicle));
  }

  private static ChosenCurve serving(Section.Entry entry) {
    ToDoubleFunction<String> number = header -> entry.get(header).number(Quantity.ANY);
    Curve curve =
        new Curve(
            number.applyAsDouble("a"),
            number.applyAsDouble("b"),
            number.applyAsDouble("c"),
            number.applyAsDouble("t_max"));
    return new ChosenCurve(
        entry.get("make").text(),
        entry.get("model").text(),
        (long) number.applyAsDouble("own_rows"),
        new ChosenCurve.Fitted(
            curve,
            entry.get("curve").text(),
            (long) number.applyAsDouble("rows_fitted"),
            number.applyAsDouble("youngest"),
            number.applyAsDouble("oldest")),
        entry.get("reason").text());
  }
}
