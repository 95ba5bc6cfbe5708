package recoup.kinds.pd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.FittedSpread;
import recoup.base.Quantity;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.Example;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.KindLabels;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.kinds.core.Scorer;
import recoup.kinds.drivers.DriverRoles;
import recoup.kinds.drivers.DriverSections;
import recoup.kinds.drivers.DriverSpreads;
import recoup.kinds.drivers.OutcomeWords;
import recoup.kinds.drivers.TelltaleDrivers;
import recoup.kinds.drivers.TypicalLoan;
import recoup.kinds.panel.LoanRoles;
import recoup.kinds.panel.PanelReader;
import recoup.model.drivers.Drivers;
import recoup.model.pd.Ending;
import recoup.model.pd.PdFitter;
import recoup.model.pd.PdModel;
import recoup.model.pd.Watches;
import recoup.sample.SyntheticOutcomes;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The monthly chances of default and of prepayment. */
public final class PdKind extends ModelKind<PdModel> {
  private static final String SUMMARY = "summary";
  private static final String DEFAULT = "default_";
  private static final String PREPAYMENT = "prepayment_";

  public static final PdKind INSTANCE = new PdKind();

  private PdKind() {
    super(
        PdModel.class,
        new KindLabels(
            "pd",
            "default and prepayment",
            "PD_FIT",
            "Default and prepayment",
            "Fits the monthly chances of default and prepayment to the selected loans' outcomes, or"
                + " to a monthly panel."),
        Stream.concat(
                Stream.of(
                    OutcomeWords.OUTCOME,
                    WatchReader.MONTHS_OBSERVED,
                    LoanRoles.REMAINING_TERM,
                    DriverRoles.PTI,
                    DriverRoles.APR),
                LoanRoles.PANEL.stream())
            .toList(),
        Stream.concat(Stream.of(DriverRoles.DRIVERS, DriverRoles.TERMS), ZeroMark.OPTIONS.stream())
            .toList(),
        List.of(new SampleData("outcomes", 3_000, SyntheticOutcomes::new)));
  }

  @Override
  public List<String> inputs() {
    return List.of("loans");
  }

  @Override
  public boolean readsByPosition() {
    return true; // the mortgage agencies' files
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    boolean linear = DriverRoles.isLinear(request.options());
    Watches loans = watches(request, log);
    TelltaleDrivers.warn(
        loans.rows(), "the default", row -> loans.endsIn(row, Ending.DEFAULT) ? 1 : 0, log);
    PdFitter.Result fit = PdFitter.fit(loans, linear, log);
    PdModel model = fit.model();
    DriverSpreads.count(loans.rows(), model.drivers(), log);
    log.spread(model.drivers().axis().orElseThrow().name() + FittedSpread.MONTHLY)
        .addWatches(loans.size(), row -> loans.rows().axis(row) + 1, loans::months);
    if (model.drivers().named().isEmpty()) {
      log.note("The model has no driver but the loan's age.");
    }

    List<Section> sections = new ArrayList<>();
    sections.add(
        Section.items(SUMMARY)
            .row("method", "monthly logits of default, and of prepayment given no default")
            .row("terms", linear ? "linear" : "additive")
            .row("n", loans.size())
            .row("loan_months", loans.loanMonths())
            .row("defaults", loans.count(Ending.DEFAULT))
            .row("prepayments", loans.count(Ending.PREPAID))
            .row("annual_default_rate", annual(loans, Ending.DEFAULT))
            .row("annual_prepayment_rate", annual(loans, Ending.PREPAID))
            .row("auc", Cells.orBlank(fit.auc()))
            .build());
    sections.addAll(DriverSections.of(model.drivers()));
    sections.addAll(DriverSections.of(DEFAULT, model.defaults()));
    model.prepays().ifPresent(sum -> sections.addAll(DriverSections.of(PREPAYMENT, sum)));
    return sections;
  }

  /** The loans of a table of outcomes, or of a panel. */
  Watches watches(FitRequest request, FitLog log) {
    return isPanel(request) ? PanelWatches.read(request, log) : WatchReader.read(request, log);
  }

  private boolean isPanel(FitRequest request) {
    if (PanelReader.isAgency(request)) {
      return true;
    }
    Table table = Table.of(request.data().get(0), roles(), request.options());
    return !table.has(WatchReader.MONTHS_OBSERVED) && PanelReader.hasArrears(table);
  }

  private static double annual(Watches loans, Ending event) {
    return 1 - Math.pow(1 - (double) loans.count(event) / (double) loans.loanMonths(), 12);
  }

  @Override
  public PdModel read(ModelTable table) {
    Drivers drivers = DriverSections.drivers(table, true);
    boolean prepays = table.section(SUMMARY).item("prepayments").number(Quantity.COUNT) > 0;
    return new PdModel(
        drivers,
        DriverSections.predictor(table, DEFAULT, drivers),
        prepays
            ? Optional.of(DriverSections.predictor(table, PREPAYMENT, drivers))
            : Optional.empty());
  }

  @Override
  protected Examiner examiner(ModelTable table, PdModel model) {
    return new PdExaminer(model);
  }

  @Override
  protected Scorer scorer(PdModel model) {
    return new PdScorer(model);
  }

  @Override
  public List<Example> examples(ModelTable model, String name) {
    Drivers drivers = read(model).drivers();
    return List.of(
        TypicalLoan.scored("12-month PD of a typical loan", name, drivers, Map.of()),
        TypicalLoan.scored("Its chance of prepayment", name, drivers, Map.of(), 2));
  }
}
