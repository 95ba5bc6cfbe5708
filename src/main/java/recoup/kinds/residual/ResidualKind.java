package recoup.kinds.residual;

import java.util.ArrayList;
import java.util.List;
import recoup.base.FitLog;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.Scorer;
import recoup.kinds.vehicle.SaleRoles;
import recoup.model.residual.Method;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.fit.Fit;
import recoup.table.Role;
import recoup.table.file.PackedCsv;
import recoup.table.grid.Option;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Residual value models, by any of the three methods. */
public final class ResidualKind extends ModelKind<ResidualModel> {
  public static final ResidualKind INSTANCE = new ResidualKind();

  /** The ordinary fit of the samples, made ahead of time; see docs/residual-demo.md. */
  private static final String DEMO = "/recoup/demo-autocycle.csv.gz";

  private ResidualKind() {
    super("autocycle", "residual value model", ResidualModel.class);
  }

  @Override
  public List<Role> roles() {
    return SaleRoles.SALES;
  }

  @Override
  public List<Option> options() {
    return SalesData.OPTIONS;
  }

  @Override
  public boolean takesMarketTables() {
    return true;
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    Method method = SalesData.method(request.options().get(SalesData.METHOD));
    SalesData data = new SalesData(request, log);
    Fit fit = Fit.of(method, data.sales(), data.macro(), data.settings(), log);
    List<Section> sections = new ArrayList<>(ModelSections.write(fit));
    data.matches().ifPresent(matches -> sections.add(1, matches));
    return sections;
  }

  @Override
  public ResidualModel read(ModelTable table) {
    return ModelSections.read(table);
  }

  @Override
  public ModelTable demo() {
    return ModelTable.parse(PackedCsv.load(DEMO));
  }

  @Override
  protected Scorer scorer(ResidualModel model) {
    return new ResidualScorer(model);
  }
}
