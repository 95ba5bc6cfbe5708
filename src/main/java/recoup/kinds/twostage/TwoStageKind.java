package recoup.kinds.twostage;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.SpreadCounter;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.core.CoefficientTable;
import recoup.kinds.core.Examiner;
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
import recoup.table.cell.Cells;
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
    SpreadCounter ltvs = log.spread(Roles.LTV.name());
    cases.forEach(sale -> ltvs.add(sale.ltv()));
    TwoStageFit fit = TwoStageFitter.fit(cases, threshold, log);
    if (fit.losses() == fit.cases()) {
      log.note("If no loss is stored as a tiny number, set the option loss_threshold.");
    }
    Section.Builder summary =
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
            .row("r2", Cells.orBlank(fit.r2()));
    Section ranges = SupportSections.write(fit.support(), summary);
    return List.of(summary.build(), coefficients(COEFFICIENTS, fit), ranges);
  }

  @Override
  public TwoStageModel read(ModelTable table) {
    CoefficientTable terms = CoefficientTable.named(COEFFICIENTS);
    return new TwoStageModel(
        terms.logit(table, "alpha_p"),
        terms.number(table, "beta_p"),
        terms.number(table, "alpha_e"),
        terms.number(table, "beta_e"),
        SupportSections.read(table));
  }

  @Override
  protected Examiner examiner(ModelTable table, TwoStageModel model) {
    return new TwoStageExaminer(model);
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
    Stage p = fit.probability();
    Stage e = fit.recovery();
    return CoefficientTable.named(name, "method")
        .write(
            ImmutableMap.of(
                "alpha_p", p.alpha(), "beta_p", p.beta(), "alpha_e", e.alpha(), "beta_e", e.beta()),
            term -> List.of((term.endsWith("_p") ? p : e).method()));
  }
}
