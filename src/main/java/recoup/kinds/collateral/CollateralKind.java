package recoup.kinds.collateral;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.RowSource;
import recoup.base.SpreadCounter;
import recoup.base.Words;
import recoup.kinds.columns.Roles;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.Example;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.KindLabels;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.kinds.core.Scorer;
import recoup.model.collateral.AgeBasis;
import recoup.model.collateral.Appraisal;
import recoup.model.collateral.ChosenCurve;
import recoup.model.collateral.CollateralFitter;
import recoup.model.collateral.CollateralIndex;
import recoup.model.collateral.Curve;
import recoup.model.collateral.CurveShape;
import recoup.sample.SyntheticAppraisals;
import recoup.table.grid.Option;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The collateral index: a depreciation curve for each make and model. */
public final class CollateralKind extends ModelKind<CollateralIndex> {
  private static final Option MIN_COUNT =
      new Option("min_count", "30", "the fewest rows that earn a make or a model its own curve");
  private static final Option SHAPE =
      new Option(
          "shape",
          "quadratic",
          "quadratic, the published curve with its steep tail; or exponential, a constant rate of"
              + " depreciation");
  private static final String SUMMARY = "summary";
  private static final String AGES_FROM = "ages_from";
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
        List.of(MIN_COUNT, SHAPE),
        List.of(new SampleData("appraisals", 4000, SyntheticAppraisals::new)));
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    int minCount = request.options().get(MIN_COUNT).integer(Quantity.COUNT);
    boolean exponential =
        request.options().get(SHAPE).choice("quadratic", "exponential").equals("exponential");
    Set<AgeBasis> bases = EnumSet.noneOf(AgeBasis.class);
    RowSource<Appraisal> rows =
        request.rows(
            roles(),
            table -> {
              table.column(AppraisalReader.VALUE); // its lack is the first thing to report
              AgeColumns age = AgeColumns.of(table);
              bases.add(age.basis());
              return AppraisalReader.read(table, age, log);
            });
    List<ChosenCurve> curves =
        new CollateralFitter(minCount, exponential ? CurveShape.EXPONENTIAL : CurveShape.QUADRATIC)
            .fit(rows, log);
    countNames(curves, log);
    double oldest = curves.get(0).fitted().oldest();
    if (oldest < SUSPICIOUSLY_YOUNG) {
      log.warn(
          Words.format(
              "The oldest age is %s months. Check that the ages are not in years%s.",
              oldest,
              exponential
                  ? ""
                  : "; past that age, values follow the steep tail, which shape=exponential"
                      + " avoids"));
    }
    bases.remove(AgeBasis.AGE_MONTHS);
    if (bases.size() > 1) {
      log.warn(
          "Some tables give model years and others registration dates, whose ages differ by a year"
              + " or more; bring them to one of the two.");
    }
    Section.Builder summary =
        Section.items(SUMMARY)
            .row(
                "method",
                "collateral index: value = "
                    + (exponential ? "c*exp(b*t)" : "a*t^2 + b*t + c")
                    + ", with t in months")
            .row("n", log.used())
            .row("min_count", minCount)
            .row(
                "makes",
                curves.stream().filter(s -> !s.make().isEmpty() && s.model().isEmpty()).count())
            .row("make_models", curves.stream().filter(s -> !s.model().isEmpty()).count());
    bases.stream().findFirst().ifPresent(basis -> summary.row(AGES_FROM, basis.label()));
    return List.of(summary.build(), section(curves));
  }

  /** The fit has already counted the rows of each make and model. The rest have none. */
  private static void countNames(List<ChosenCurve> curves, FitLog log) {
    for (boolean ofModels : List.of(false, true)) {
      SpreadCounter names = log.spread(ofModels ? Roles.MODEL.name() : Roles.MAKE.name());
      long rest = curves.get(0).ownRows();
      for (ChosenCurve curve : curves) {
        if (!curve.make().isEmpty() && curve.model().isEmpty() != ofModels) {
          names.add(curve.make() + " " + curve.model(), curve.ownRows());
          rest -= curve.ownRows();
        }
      }
      names.add("", rest);
    }
  }

  private static Section section(List<ChosenCurve> curves) {
    Section.Builder section =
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
    for (ChosenCurve chosen : curves) {
      ChosenCurve.Fitted fitted = chosen.fitted();
      List<Object> curve = CurveCells.of(fitted.curve());
      section.row(
          chosen.make(),
          chosen.model(),
          chosen.ownRows(),
          curve.get(0),
          curve.get(1),
          curve.get(2),
          curve.get(3),
          fitted.rows(),
          fitted.youngest(),
          fitted.oldest(),
          fitted.level(),
          chosen.reason());
    }
    return section.build();
  }

  @Override
  public CollateralIndex read(ModelTable table) {
    AgeBasis basis =
        table
            .summaryItem(AGES_FROM)
            .map(from -> AgeBasis.valueOf(from.choice("MODEL_YEAR", "REGISTRATION_DATE")))
            .orElse(AgeBasis.AGE_MONTHS);
    return new CollateralIndex(
        table.section(CURVES).entries().stream().map(CollateralKind::chosen).toList(), basis);
  }

  @Override
  protected Examiner examiner(ModelTable table, CollateralIndex model) {
    return new CollateralExaminer(model);
  }

  @Override
  protected Scorer scorer(CollateralIndex index) {
    return new CollateralScorer(index);
  }

  @Override
  public List<Example> examples(ModelTable model, String name) {
    ChosenCurve commonest =
        read(model).curves().stream()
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

  private static ChosenCurve chosen(Section.Entry entry) {
    ToDoubleFunction<String> number = header -> entry.get(header).number(Quantity.ANY);
    Curve curve =
        CurveCells.read(
            entry.get("a"), entry.get("b"), entry.get("c"), number.applyAsDouble("t_max"));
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
