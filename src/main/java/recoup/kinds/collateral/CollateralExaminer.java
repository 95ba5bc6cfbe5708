package recoup.kinds.collateral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.FittedRange;
import recoup.base.FittedRanges;
import recoup.base.Names;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.FitRequest;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Display;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.InputValue;
import recoup.kinds.evidence.KeyFigure;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.PlainNames;
import recoup.kinds.evidence.Prediction;
import recoup.kinds.evidence.Rival;
import recoup.kinds.evidence.Target;
import recoup.model.collateral.Appraisal;
import recoup.model.collateral.ChosenCurve;
import recoup.model.collateral.CollateralIndex;
import recoup.model.collateral.ExponentialCurve;
import recoup.model.collateral.IndexValue;

/** The collateral index's part of its report. */
record CollateralExaminer(CollateralIndex index) implements Examiner {
  private static final String AGE = AppraisalReader.AGE.name();
  private static final int CURVES_SHOWN = 6;
  private static final Target VALUE =
      new Target(
          Target.Nature.AMOUNT,
          "",
          "value",
          "appraisals",
          "the average value of the same make and model at the same age in years");

  @Override
  public ModelDescription describe() {
    ChosenCurve.Fitted all = index.find("", "").fitted();
    return new ModelDescription(
        "This model gives a vehicle's value from its make, model and age, to keep the collateral"
            + " values and LTVs of a loan book current. It takes no account of mileage, condition"
            + " or the market.",
        isExponential() ? "exponential curves" : "quadratic curves",
        "Each make and model with enough rows has its own curve of value by age. Any other takes"
            + " its make's curve, or that of all vehicles. Visible Equity published the method in"
            + " 2016, with quadratic curves. The exponential curve is Recoup's addition.",
        List.of(
            new KeyFigure("n", "Appraisals fitted", Display.NUMBER),
            new KeyFigure("makes", "Makes", Display.NUMBER),
            new KeyFigure("make_models", "Models of vehicle", Display.NUMBER)),
        new FittedRanges(List.of(new FittedRange(AGE, all.youngest(), all.oldest()))),
        Optional.empty());
  }

  @Override
  public void read(FitRequest data, FitLog log, Consumer<Case> sink) {
    data.rows(
            AppraisalReader.ROLES, table -> AppraisalReader.read(table, AgeColumns.of(table), log))
        .read(
            log,
            row -> {
              log.use();
              sink.accept(
                  Case.of(VALUE, row.value(), () -> inputs(row), () -> forecast(row))
                      .among(() -> peers(row)));
            });
  }

  @Override
  public List<Rival> rivals(FitRequest data) {
    String other = isExponential() ? "quadratic" : "exponential";
    return List.of(new Rival(other + " curves", "ve", "shape=" + other));
  }

  @Override
  public List<Exhibit> exhibits(List<Case> sample) {
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(
        new Exhibit.Caption(
            "Depreciation curves",
            "The curve of all vehicles, then those of the commonest. Any dots are a sample of their"
                + " appraisals."));
    exhibits.add(curve(index.find("", ""), sample));
    boolean byModel = index.curves().stream().anyMatch(curve -> !curve.model().isEmpty());
    Map<String, List<Case>> byName =
        sample.stream()
            .collect(Collectors.groupingBy(row -> row.peers().get().get(byModel ? 1 : 3)));
    index.curves().stream()
        .filter(curve -> !curve.make().isEmpty() && curve.model().isEmpty() != byModel)
        .sorted(Comparator.comparingLong(curve -> -curve.ownRows()))
        .limit(CURVES_SHOWN - 1)
        .forEach(
            curve ->
                exhibits.add(
                    curve(
                        curve, byName.getOrDefault(key(curve.make(), curve.model()), List.of()))));
    return exhibits;
  }

  private static Exhibit curve(ChosenCurve curve, List<Case> rows) {
    ChosenCurve.Fitted fitted = curve.fitted();
    Exhibit.Plot plot =
        new Exhibit.Plot(
                curve.make().isEmpty()
                    ? "All vehicles"
                    : (curve.make() + " " + curve.model()).strip(),
                new Exhibit.Axis(PlainNames.of(AGE), Display.NUMBER),
                new Exhibit.Axis("Value", Display.MONEY),
                List.of(
                    Exhibit.Trace.cloud("Appraisals", rows, AGE),
                    Exhibit.Trace.over(
                        "Curve", fitted.youngest(), fitted.oldest(), fitted.curve()::value)))
            .over(AGE);
    return curve.make().isEmpty() ? plot : plot.ofSomeRows();
  }

  private Prediction forecast(Appraisal row) {
    IndexValue value = index.average(index.find(row.make(), row.model()), row.ageMonths());
    return Prediction.of(value.value(), value.cautions());
  }

  /** The names are spelt as the index spells them, if it holds them. */
  private List<InputValue> inputs(Appraisal row) {
    String make = row.make();
    String model = row.model();
    try {
      model = index.find(make, model).model();
      make = index.find(make, "").make();
    } catch (Failure unknownMake) {
      // Its forecast fails, and gives the reason.
    }
    return List.of(
        InputValue.of(AGE, row.ageMonths()),
        InputValue.of("make", make),
        InputValue.of("model", model.isEmpty() ? "" : make + " " + model));
  }

  private static List<String> peers(Appraisal row) {
    String model = key(row.make(), row.model());
    String make = key(row.make(), "");
    String years = "|" + (int) (row.ageMonths() / 12);
    return List.of(model + years, model, make + years, make);
  }

  private static String key(String make, String model) {
    return Names.key(make) + "|" + Names.key(model);
  }

  private boolean isExponential() {
    return index.find("", "").fitted().curve() instanceof ExponentialCurve;
  }
}
