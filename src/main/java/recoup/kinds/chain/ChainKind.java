package recoup.kinds.chain;

import java.util.ArrayList;
import java.util.List;
import recoup.base.FitLog;
import recoup.kinds.FitRequest;
import recoup.kinds.ModelKind;
import recoup.kinds.Scorer;
import recoup.model.lgd.chain.ChainFitter;
import recoup.model.lgd.chain.ChainModel;
import recoup.model.lgd.chain.ChainSettings;
import recoup.model.lgd.chain.Ledger;
import recoup.model.lgd.chain.Months;
import recoup.model.lgd.chain.Panel;
import recoup.model.lgd.chain.Stage;
import recoup.sample.SyntheticPanel;
import recoup.table.Cells;
import recoup.table.Grid;
import recoup.table.ModelTable;
import recoup.table.Option;
import recoup.table.Options;
import recoup.table.Role;
import recoup.table.Section;

/** The three chained LGD models, fitted on a panel of monthly loan records. */
public final class ChainKind extends ModelKind<ChainModel> {
  public static final ChainKind INSTANCE = new ChainKind();

  private static final int DEMO_ROWS = 40_000;

  private ChainKind() {
    super("chain", "LGD chain", ChainModel.class);
  }

  @Override
  public List<Role> roles() {
    return LoanRoles.PANEL;
  }

  @Override
  public List<Option> options() {
    return ChainOptions.CHAIN;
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
  protected ChainModel read(ModelTable table) {
    return ChainSections.model(table);
  }

  @Override
  protected ModelTable demo() {
    return fit(FitRequest.of(new SyntheticPanel(DEMO_ROWS, 1), Options.NONE));
  }

  @Override
  protected Scorer scorer(ChainModel model) {
    return new ChainScorer(new LoanPricer(model));
  }

  private static List<Object> cells(Ledger.Line line) {
    List<Object> cells =
        new ArrayList<>(
            List.of(
                line.account(),
                Months.number(line.month()),
                line.state().label(),
                line.part().label()));
    line.pair()
        .ifPresent(
            pair -> {
              cells.add(pair.stage().numeral());
              cells.add(pair.stage() == Stage.PERFORMING ? Cells.BLANK : pair.monthsInState());
              cells.add(pair.target());
              cells.add(Figures.orBlank(pair.fitted()));
            });
    return cells;
  }
}
