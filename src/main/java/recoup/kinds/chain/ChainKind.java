package recoup.kinds.chain;

import java.util.ArrayList;
import java.util.List;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.Example;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.KindLabels;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.kinds.core.Scorer;
import recoup.kinds.panel.LoanRoles;
import recoup.kinds.panel.PanelReader;
import recoup.model.chain.ChainFitter;
import recoup.model.chain.ChainModel;
import recoup.model.chain.ChainSettings;
import recoup.model.chain.Ledger;
import recoup.model.chain.Stage;
import recoup.model.panel.Panel;
import recoup.sample.SyntheticPanel;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The three chained LGD models, fitted on a panel of monthly loan records. */
public final class ChainKind extends ModelKind<ChainModel> {
  public static final ChainKind INSTANCE = new ChainKind();

  private ChainKind() {
    super(
        ChainModel.class,
        new KindLabels(
            "chain",
            "LGD chain",
            "LGD_CHAIN_FIT",
            "LGD chain",
            "Fits the LGD of performing, defaulted and charged-off loans to the selected monthly"
                + " panel."),
        LoanRoles.PANEL,
        ChainOptions.CHAIN,
        List.of(new SampleData("panel", 40_000, SyntheticPanel::new)));
  }

  @Override
  public List<String> inputs() {
    return List.of("panel", "origination");
  }

  @Override
  public boolean readsByPosition() {
    return true; // the mortgage agencies' files
  }

  /** Each row's state, with its target and fitted LGD, as the same request's fit has them. */
  public Grid states(FitRequest request) {
    requireKnown(request.options(), options(), roles());
    ChainSettings settings = ChainOptions.settings(request.options());
    FitLog log = new FitLog();
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "account", "month", "state", "part", "model", "months_in_state", "target", "fitted"));
    ChainFitter.ledger(PanelReader.read(request, log), settings)
        .lines()
        .map(ChainKind::cells)
        .forEach(rows::add);
    return Grid.ofRows(rows);
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    ChainSettings settings = ChainOptions.settings(request.options());
    Panel panel = PanelReader.read(request, log);
    return ChainSections.of(ChainFitter.fit(panel, settings, log), panel, settings);
  }

  @Override
  public ChainModel read(ModelTable table) {
    return ChainSections.model(table);
  }

  @Override
  public List<Example> examples(ModelTable model, String name) {
    Object ltv = read(model).usesLtv() ? (Object) 0.8 : "";
    double dti = usualDti(model);
    return List.of(
        Example.percent(
            "LGD while performing, 24 months old", "LGD_PERFORMING", 24, dti, 700, name, ltv),
        Example.percent("LGD 3 months after default", "LGD_DEFAULTED", name, 3, 24, dti, 700, ltv));
  }

  /** An ordinary borrower's DTI, in the unit of the model's own data. */
  static double usualDti(ModelTable model) {
    return HazardSections.dtiInPoints(model) ? 35 : 0.35;
  }

  @Override
  protected Examiner examiner(ModelTable table, ChainModel model) {
    return new ChainExaminer(table, model);
  }

  @Override
  protected Scorer scorer(ChainModel model) {
    return new ChainScorer(model);
  }

  private static List<Object> cells(Ledger.Line line) {
    List<Object> cells =
        new ArrayList<>(
            List.of(
                line.account(),
                Months.digits(line.month()),
                line.state().label(),
                line.part().label()));
    line.pair()
        .ifPresent(
            pair -> {
              cells.add(pair.stage().numeral());
              cells.add(pair.stage() == Stage.PERFORMING ? Cells.BLANK : pair.monthsInState());
              cells.add(pair.target());
              cells.add(Cells.orBlank(pair.fitted()));
            });
    return cells;
  }
}
