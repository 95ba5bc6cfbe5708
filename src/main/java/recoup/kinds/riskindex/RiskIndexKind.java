package recoup.kinds.riskindex;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.SpreadCounter;
import recoup.base.Words;
import recoup.kinds.columns.Roles;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.Example;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.KindLabels;
import recoup.kinds.core.LogSections;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.kinds.core.Scorer;
import recoup.kinds.drivers.DriverChoice;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.drivers.DriverSections;
import recoup.kinds.drivers.DriverSpreads;
import recoup.kinds.drivers.OutcomeWords;
import recoup.kinds.drivers.TelltaleDrivers;
import recoup.kinds.drivers.TypicalLoan;
import recoup.model.drivers.Driver;
import recoup.model.drivers.DriverRows;
import recoup.model.drivers.DriverValues;
import recoup.model.drivers.Drivers;
import recoup.model.pd.Ending;
import recoup.model.riskindex.FittedIndex;
import recoup.model.riskindex.IndexFitter;
import recoup.model.riskindex.Metric;
import recoup.model.riskindex.RiskIndex;
import recoup.model.riskindex.SCurve;
import recoup.model.riskindex.Scale;
import recoup.sample.SyntheticOutcomes;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** A risk index whose spec is fitted to defaults. */
public final class RiskIndexKind extends ModelKind<FittedIndex> {
  private static final Option METRICS =
      new Option(
          "metrics",
          "",
          "the columns to fold together, with commas between, or ALL; LTV and FICO if left out");

  private static final String SUMMARY = "summary";
  private static final String SPEC = "spec";
  private static final ImmutableList<Role> FIXED = ImmutableList.of(OutcomeWords.OUTCOME);
  private static final ImmutableList<Role> USUAL = ImmutableList.of(Roles.LTV, Roles.FICO);

  /** The places on each scale at which the spec gives its curve's height. */
  private static final double XU = 0.75;

  private static final double XV = 0.25;

  public static final RiskIndexKind INSTANCE = new RiskIndexKind();

  private record Scored(DriverValues metrics, double defaulted) {}

  private RiskIndexKind() {
    super(
        FittedIndex.class,
        new KindLabels(
            "riskindex",
            "risk index",
            "RISKINDEX_FIT",
            "Risk index",
            "Fits a risk index's curves and weights to the selected loans' metrics and outcomes."),
        List.of(OutcomeWords.OUTCOME, Roles.LTV, Roles.FICO),
        List.of(METRICS),
        List.of(new SampleData("defaults", 3_000, SyntheticOutcomes::new)));
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    DriverRows rows = rows(request, log);
    IndexFitter.Result fit = IndexFitter.fit(rows, log);
    FittedIndex model = fit.model();
    DriverSpreads.count(rows, model.drivers(), log);
    SpreadCounter scores = log.spread("risk_index");
    double[] metrics = new double[model.index().metrics().size()];
    for (int row = 0; row < rows.size(); row++) {
      for (int slot = 0; slot < metrics.length; slot++) {
        metrics[slot] = rows.number(row, slot);
      }
      scores.add(model.index().score(metrics));
    }
    log.note(
        "The PD is over the same period as the outcomes, and each metric is in the data's unit.");
    Section.Builder spec =
        Section.builder(SPEC, "metric", "safest", "riskiest", "xu", "yu", "xv", "yv", "weight");
    for (Metric metric : model.index().metrics()) {
      Scale scale = metric.scale();
      SCurve curve = metric.curve();
      spec.row(
          metric.name(),
          scale.safest(),
          scale.riskiest(),
          XU,
          curve.at(XU),
          XV,
          curve.at(XV),
          metric.weight());
    }
    Section summary =
        Section.items(SUMMARY)
            .row("method", "Brockman's index, with PD = logistic(alpha + beta*index)")
            .row("n", rows.size())
            .row("defaults", fit.defaults())
            .row("alpha", model.alpha())
            .row("beta", model.beta())
            .row("auc", fit.auc())
            .build();
    return Stream.concat(
            Stream.of(summary, spec.build()), DriverSections.of(model.drivers()).stream())
        .toList();
  }

  private static DriverRows rows(FitRequest request, FitLog log) {
    Options options = request.options();
    DriverChoice choice =
        DriverChoice.of(request.data().get(0), options, METRICS, FIXED, USUAL, log);
    List<String> texts =
        choice.drivers().stream().filter(metric -> !metric.numeric()).map(Driver::name).toList();
    if (!texts.isEmpty()) {
      throw Failure.value(
          "A metric must be a number, and %s holds text; list only numbers in the option metrics.",
          Words.list(texts));
    }
    if (choice.drivers().isEmpty()) {
      throw Failure.value(
          "The table has no LTV or FICO; list its metrics, as in metrics=dti, pti.");
    }
    DriverColumns columns = choice.columns(FIXED);
    DriverRows rows = new DriverRows(choice.drivers(), 1);
    for (CellSource source : request.data()) {
      Table table = Table.of(source, columns.roles(), options);
      Column outcome = table.column(OutcomeWords.OUTCOME);
      LogSections.noteColumns(log, List.of(outcome));
      ToDoubleFunction<Row> defaulted =
          row -> OutcomeWords.read(row, outcome) == Ending.DEFAULT ? 1 : 0;
      Function<Row, DriverValues> metrics = columns.bindWhole(table, log);
      table
          .rows(row -> new Scored(metrics.apply(row), defaulted.applyAsDouble(row)))
          .read(
              log,
              loan -> {
                rows.add(loan.metrics(), Double.NaN, loan.defaulted());
                log.use();
              });
    }
    log.requireMostRowsUsable();
    TelltaleDrivers.warn(rows, "the default", row -> rows.figure(row, 0), log);
    return rows;
  }

  @Override
  public FittedIndex read(ModelTable table) {
    RiskIndex index = SpecReader.read(table.section(SPEC).toGrid());
    Drivers drivers = DriverSections.drivers(table, false);
    List<String> numbers =
        drivers.named().stream().filter(Driver::numeric).map(Driver::name).toList();
    if (numbers.size() != drivers.named().size()
        || !numbers.equals(index.metrics().stream().map(Metric::name).toList())) {
      throw Failure.value(
          "The model's spec and drivers name different metrics; use the table as the fit gave it.");
    }
    Section summary = table.section(SUMMARY);
    return new FittedIndex(
        index,
        summary.item("alpha").number(Quantity.ANY),
        summary.item("beta").number(Quantity.POSITIVE),
        drivers);
  }

  @Override
  protected Examiner examiner(ModelTable table, FittedIndex model) {
    return new IndexExaminer(model);
  }

  @Override
  protected Scorer scorer(FittedIndex model) {
    return new IndexScorer(model);
  }

  @Override
  public List<Example> examples(ModelTable model, String name) {
    Drivers drivers = read(model).drivers();
    Example index = TypicalLoan.scored("Index of a typical loan", name, drivers, Map.of());
    return List.of(
        new Example(index.label(), index.formula(), "0.000"),
        TypicalLoan.scored("Its PD", name, drivers, Map.of(), 2));
  }
}
