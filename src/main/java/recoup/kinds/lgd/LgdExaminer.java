package recoup.kinds.lgd;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.FitRequest;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.drivers.DriverEvidence;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.Rival;
import recoup.kinds.evidence.Target;
import recoup.model.drivers.LinearPredictor;
import recoup.model.lgd.LgdMethod;
import recoup.model.lgd.LgdModel;
import recoup.model.lgd.LossCurve;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.model.ModelTable;

/** The part of an LGD with drivers in its report. */
record LgdExaminer(ModelTable table, LgdModel model) implements Examiner {
  private static final Target LOSS = Target.loss("", "defaulted loans");

  @Override
  public ModelDescription describe() {
    return new ModelDescription(
        "This model gives the loss given default (LGD) of a loan from its drivers. It is tested as"
            + " it was fitted, on losses held between 0% and 100%, but with no row weighted above"
            + " another.",
        name(model.method(), model.size() instanceof LinearPredictor),
        switch (model.method()) {
          case FRACTIONAL ->
              "The logit of the average LGD is a sum of the drivers' terms. This is the fractional"
                  + " regression of Papke and Wooldridge (1996).";
          case TWOSTAGE ->
              "The LGD is the chance of any loss, which is a logistic regression, times the loss"
                  + " given one, which is the fractional regression of Papke and Wooldridge"
                  + " (1996).";
          case TOBIT ->
              "The loss is a normal number around a sum of the drivers' terms, held between 0 and"
                  + " 1. This is Tobin's censored regression (1958).";
          case BETA ->
              "The loss has a beta distribution, and the logit of its mean is a sum of the drivers'"
                  + " terms. This is the beta regression of Ferrari and Cribari-Neto (2004).";
        },
        List.of(
            new KeyFigure("n", "Defaulted loans fitted", Display.NUMBER),
            new KeyFigure("mean_actual_lgd", "Average LGD", Display.SHARE),
            new KeyFigure("mean_fitted_lgd", "Average LGD by the model", Display.SHARE),
            new KeyFigure("r2", "Variance explained in the rows fitted", Display.SHARE)),
        model.drivers().ranges(),
        Optional.empty());
  }

  @Override
  public void read(FitRequest data, FitLog log, Consumer<Case> sink) {
    DriverEvidence drivers = new DriverEvidence(model.drivers());
    DriverColumns columns = new DriverColumns(drivers.unbounded(), LossReader.UNWEIGHTED);
    for (CellSource source : data.data()) {
      Table losses = Table.of(source, columns.roles(), data.options());
      if (model.usesLtv()) {
        losses.column(LossReader.LTV); // fails if there is none
      }
      new LossReader(losses, data.options(), log)
          .read(
              columns.bind(losses, log),
              Optional.empty(),
              loss ->
                  sink.accept(
                      Case.of(
                          LOSS,
                          Math.max(0, Math.min(1, loss.lgd())),
                          () -> drivers.inputs(loss.loan(), loss.ltv()),
                          () -> {
                            LossCurve curve = model.curve(drivers.near(loss.loan()));
                            return Prediction.of(curve.at(loss.ltv()), curve.cautions(loss.ltv()));
                          })));
    }
  }

  @Override
  public List<Rival> rivals(FitRequest data) {
    // Linear terms are quick to fit, and show what the curves of an additive model are worth.
    boolean linear = model.size() instanceof LinearPredictor;
    return Stream.of(LgdMethod.values())
        .filter(method -> !linear || method != model.method())
        .map(
            method ->
                new Rival(
                    name(method, true), table.kind(), "terms=linear; method=" + method.label()))
        .toList();
  }

  @Override
  public List<Exhibit> exhibits(List<Case> sample) {
    return new DriverEvidence(model.drivers())
        .shapes(
            new Exhibit.Axis("LGD", Display.SHARE),
            Optional.of(model.size()),
            (loan, ltv) -> model.curve(loan).at(ltv));
  }

  private static String name(LgdMethod method, boolean linear) {
    return "the "
        + (linear && !method.isLinear() ? "linear " : "")
        + method.label().replace("twostage", "two-stage")
        + " method";
  }
}
