package recoup.kinds.riskindex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import recoup.base.FitLog;
import recoup.base.FittedRange;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.FitRequest;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.drivers.DriverEvidence;
import recoup.kinds.drivers.OutcomeWords;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.PlainNames;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.Target;
import recoup.model.drivers.DriverValues;
import recoup.model.pd.Ending;
import recoup.model.riskindex.FittedIndex;
import recoup.model.riskindex.Metric;
import recoup.table.Column;
import recoup.table.Row;

/** A fitted risk index's part of its report. */
record IndexExaminer(FittedIndex model) implements Examiner {
  private static final Target DEFAULT =
      new Target(Target.Nature.EVENT, "", "default", "loans", "the average default rate");

  @Override
  public ModelDescription describe() {
    return new ModelDescription(
        "This model folds a loan's metrics into one risk index, from 0 to 1, and gives the"
            + " probability of default (PD) that goes with it. The PD is over the same period as"
            + " the outcomes fitted.",
        "the fitted index",
        "Each metric goes through an S-shaped curve, and the index is 1 less the weighted distance"
            + " of the results from their riskiest values. Daniel Brockman published the index in"
            + " 2014. Fitting its curves and weights to defaults is Recoup's addition.",
        List.of(
            new KeyFigure("n", "Loans fitted", Display.NUMBER),
            new KeyFigure("defaults", "Defaults", Display.NUMBER),
            new KeyFigure("auc", "AUC in the rows fitted", Display.NUMBER)),
        model.drivers().ranges(),
        Optional.empty());
  }

  @Override
  public void read(FitRequest data, FitLog log, Consumer<Case> sink) {
    DriverEvidence drivers = new DriverEvidence(model.drivers());
    DriverColumns columns = new DriverColumns(drivers.unbounded(), List.of(OutcomeWords.OUTCOME));
    data.<Case>rows(
            columns.roles(),
            table -> {
              Column outcome = table.column(OutcomeWords.OUTCOME);
              Function<Row, DriverValues> metrics = columns.bindWhole(table, log);
              return table.rows(
                  row -> {
                    DriverValues loan = metrics.apply(row);
                    return Case.of(
                        DEFAULT,
                        OutcomeWords.read(row, outcome) == Ending.DEFAULT ? 1 : 0,
                        () -> drivers.inputs(loan, Double.NaN),
                        () -> Prediction.of(pd(drivers.near(loan)), model.cautions(values(loan))));
                  });
            })
        .read(
            log,
            loan -> {
              log.use();
              sink.accept(loan);
            });
  }

  @Override
  public List<Exhibit> exhibits(List<Case> sample) {
    Map<String, Double> weights = new LinkedHashMap<>();
    double sum = model.index().metrics().stream().mapToDouble(Metric::weight).sum();
    model
        .index()
        .metrics()
        .forEach(metric -> weights.put(PlainNames.of(metric.name()), metric.weight() / sum));
    Exhibit.Axis pd = new Exhibit.Axis("PD", Display.SHARE);
    List<Exhibit> exhibits =
        new ArrayList<>(
            new DriverEvidence(model.drivers())
                .shapes(pd, Optional.empty(), (loan, none) -> pd(loan)));
    exhibits.add(Exhibit.Plot.along(new FittedRange("risk_index", 0, 1), pd, model::pd));
    exhibits.add(
        Exhibit.Bars.of(
            "Weight of each metric", new Exhibit.Axis("Weight", Display.SHARE), weights));
    return exhibits;
  }

  private double pd(DriverValues loan) {
    return model.pd(model.index().score(values(loan)));
  }

  private double[] values(DriverValues loan) {
    return IntStream.range(0, model.index().metrics().size()).mapToDouble(loan::number).toArray();
  }
}
