package recoup.kinds.twostage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.core.Example;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.KindLabels;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.kinds.core.Scorer;
import recoup.model.twostage.Liquidation;
import recoup.model.twostage.TwoStageFit;
import recoup.model.twostage.TwoStageFit.Stage;
import recoup.model.twostage.TwoStageFitter;
import recoup.model.twostage.TwoStageModel;
import recoup.sample.SyntheticLiquidations;
import recoup.table.grid.Field;
import recoup.table.grid.Option;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The two-stage LGD for secured loans. */
public final class TwoStageKind extends ModelKind<TwoStageModel> {
  private static final Option LOSS_THRESHOLD =
      new Option(
          "loss_threshold",
          "0",
          "the LGD that a case must exceed to be a loss, for data that store no loss as a tiny"
              + " number");
  private static final String COEFFICIENTS = "coefficients";

  // No cell holds infinity, so a chance of exactly 0 or 1 is written as a word.
  private static final String NEVER = "never";
  private static final String ALWAYS = "always";

  public static final TwoStageKind INSTANCE = new TwoStageKind();

  private TwoStageKind() {
    super(
        TwoStageModel.class,
        new KindLabels(
            "twostage",
            "two-stage LGD",
            "LGD_TWOSTAGE_FIT",
            "Two-stage LGD",
            "Fits the chance and the size of a loss, given LTV, to the selected collateral"
                + " sales."),
        LiquidationReader.ROLES,
        Stream.concat(Stream.of(LOSS_THRESHOLD), ZeroMark.OPTIONS.stream()).toList(),
        List.of(new SampleData("liquidations", 10_000, SyntheticLiquidations::usual)));
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    double threshold = request.options().get(LOSS_THRESHOLD).number(Quantity.FRACTION);
    List<Liquidation> cases = new ArrayList<>();
    request
        .rows(roles(), table -> new LiquidationReader(table, request.options(), log).read())
        .read(
            log,
            sale -> {
              cases.add(sale);
              log.use();
            });
    log.requireMostRowsUsable();
    TwoStageFit fit = TwoStageFitter.fit(cases, threshold, log);
    if (fit.losses() == fit.cases()) {
      log.note("If no loss is stored as a tiny number, set the option loss_threshold.");
    }
    Section summary =
        Section.items("summary")
            .row(
                "method",
                "two-stage LGD: logistic(alpha_p + beta_p*LTV) * (1 - (alpha_e + beta_e*LTV)/LTV)")
            .row("n", fit.cases())
            .row("losses", fit.losses())
            .row("loss_threshold", threshold)
            .row("mean_rr", fit.meanRecoveryRate())
            .row("mean_actual_lgd", fit.meanActual())
            .row("mean_naive_lgd", fit.meanNaive())
            .row("mean_twostage_lgd", fit.meanTwoStage())
            .build();
    return List.of(summary, coefficients(COEFFICIENTS, fit));
  }

  @Override
  public TwoStageModel read(ModelTable table) {
    return fromCoefficients(table.section(COEFFICIENTS));
  }

  @Override
  protected Scorer scorer(TwoStageModel model) {
    return new TwoStageScorer(model);
  }

  @Override
  public List<Example> examples(ModelTable model, String name) {
    return List.of(
        Example.percent("LGD at an LTV of 80%", "LGD_TWOSTAGE", name, 0.8),
        Example.percent("LGD at an LTV of 120%", "LGD_TWOSTAGE", name, 1.2));
  }

  /** Both stages' coefficients as a section of that name. */
  public static Section coefficients(String name, TwoStageFit fit) {
    Section.Builder section = Section.builder(name, "term", "estimate", "std_error", "method");
    addStage(section, "p", fit.probability());
    addStage(section, "e", fit.recovery());
    return section.build();
  }

  /** The model in a section that {@link #coefficients} made. */
  private static TwoStageModel fromCoefficients(Section section) {
    Function<String, Field> estimate = term -> section.entry(term).get("estimate");
    double alphaP =
        switch (estimate.apply("alpha_p").text()) {
          case NEVER -> Double.NEGATIVE_INFINITY;
          case ALWAYS -> Double.POSITIVE_INFINITY;
          default -> estimate.apply("alpha_p").number(Quantity.ANY);
        };
    return new TwoStageModel(
        alphaP,
        estimate.apply("beta_p").number(Quantity.ANY),
        estimate.apply("alpha_e").number(Quantity.ANY),
        estimate.apply("beta_e").number(Quantity.ANY));
  }

  private static void addStage(Section.Builder section, String suffix, Stage stage) {
    double alpha = stage.alpha().value();
    Object shown = Double.isFinite(alpha) ? (Object) alpha : alpha > 0 ? ALWAYS : NEVER;
    section.row("alpha_" + suffix, shown, stage.alpha().standardError(), stage.method());
    section.row(
        "beta_" + suffix, stage.beta().value(), stage.beta().standardError(), stage.method());
  }
}
