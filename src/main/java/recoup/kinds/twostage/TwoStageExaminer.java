package recoup.kinds.twostage;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import recoup.base.FitLog;
import recoup.base.FittedRange;
import recoup.kinds.columns.Roles;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.FitRequest;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.Rival;
import recoup.kinds.evidence.Target;
import recoup.model.twostage.SecuredLoss;
import recoup.model.twostage.TwoStageModel;
import recoup.stats.Logit;
import recoup.table.Table;

/** The two-stage LGD's part of its report. */
record TwoStageExaminer(TwoStageModel model) implements Examiner {
  private static final String LTV = Roles.LTV.name();
  private static final Target LOSS = Target.loss("", "collateral sales");

  /** The LTVs to draw for a model that was saved without its range. */
  private static final FittedRange USUAL_LTVS = new FittedRange(LTV, 0.2, 2);

  @Override
  public ModelDescription describe() {
    return new ModelDescription(
        "This model gives the loss given default (LGD) of a secured loan from its loan-to-value"
            + " ratio (LTV).",
        "the two-stage LGD",
        "The LGD is the chance of any loss, which is a logistic curve in LTV, times the loss given"
            + " one, which comes from a straight line for the recovery rate. Hendrik Wagner"
            + " presented the method at Credit Scoring and Credit Control XIII, in 2013.",
        List.of(
            new KeyFigure("n", "Collateral sales fitted", Display.NUMBER),
            new KeyFigure("losses", "Sales that made a loss", Display.NUMBER),
            new KeyFigure("mean_actual_lgd", "Average LGD", Display.SHARE),
            new KeyFigure("mean_twostage_lgd", "Average LGD by the model", Display.SHARE),
            new KeyFigure("r2", "Variance explained in the rows fitted", Display.SHARE)),
        model.support().ranges(),
        Optional.empty());
  }

  @Override
  public void read(FitRequest data, FitLog log, Consumer<Case> sink) {
    data.rows(
            LiquidationReader.ROLES,
            table -> new LiquidationReader(table, data.options(), log).read())
        .read(
            log,
            sale -> {
              log.use();
              sink.accept(
                  Case.of(
                      LOSS,
                      sale.lgd(),
                      () -> List.of(InputValue.of(LTV, sale.ltv())),
                      () -> Prediction.of(model.lgd(sale.ltv()), model.cautions(sale.ltv()))));
            });
  }

  /** That kind reads losses, but not recovery rates. */
  @Override
  public List<Rival> rivals(FitRequest data) {
    Table table = Table.of(data.data().get(0), LiquidationReader.ROLES, data.options());
    if (!table.has(LiquidationReader.LGD) || !table.has(Roles.LTV)) {
      return List.of();
    }
    return List.of(
        new Rival(
            "the fractional method",
            "lgd",
            "ead=; ltv=" + table.column(Roles.LTV).header().replace(';', ' ')));
  }

  @Override
  public List<Exhibit> exhibits(List<Case> sample) {
    FittedRange ltvs = model.support().ranges().find(LTV).orElse(USUAL_LTVS);
    Exhibit.Axis across = new Exhibit.Axis("LTV", Display.SHARE);
    return List.of(
        new Exhibit.Caption(
            "LGD by LTV",
            "The LGD is the product of the two stages. Any dots are a sample of the sales."),
        new Exhibit.Plot(
                "LGD by LTV",
                across,
                new Exhibit.Axis("LGD", Display.SHARE),
                List.of(
                    Exhibit.Trace.cloud("Sales", sample, LTV),
                    Exhibit.Trace.over("Model", ltvs.low(), ltvs.high(), model::lgd)))
            .over(LTV),
        new Exhibit.Plot(
                "The two stages",
                across,
                new Exhibit.Axis("Share", Display.SHARE),
                List.of(
                    Exhibit.Trace.over(
                        "Chance of a loss",
                        ltvs.low(),
                        ltvs.high(),
                        ltv -> Logit.logistic(model.alphaP() + model.betaP() * ltv)),
                    Exhibit.Trace.over(
                        "LGD given a loss",
                        ltvs.low(),
                        ltvs.high(),
                        ltv -> SecuredLoss.naive(ltv, model.alphaE() + model.betaE() * ltv))))
            .over(LTV));
  }
}
