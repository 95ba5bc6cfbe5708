package recoup.kinds.residual;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.Example;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.KindLabels;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.kinds.core.Scorer;
import recoup.kinds.vehicle.SaleRoles;
import recoup.model.residual.Method;
import recoup.model.residual.ResidualModel;
import recoup.model.residual.fit.Fit;
import recoup.sample.SyntheticMacro;
import recoup.sample.SyntheticSales;
import recoup.sample.TodaysEconomy;
import recoup.sample.TodaysMarket;
import recoup.table.model.ModelTable;
import recoup.table.model.PackedCsv;
import recoup.table.model.Section;

/** Residual value models, by any of the four methods. */
public final class ResidualKind extends ModelKind<ResidualModel> {
  public static final ResidualKind INSTANCE = new ResidualKind();

  /** The ordinary fit of the samples, made ahead of time; see docs/maintainers/extending.md. */
  private static final String DEMO = "/recoup/demo-autocycle.csv.gz";

  private static final String HEDONIC_DEMO = "/recoup/demo-hedonic.csv.gz";

  private ResidualKind() {
    super(
        ResidualModel.class,
        new KindLabels(
            "autocycle",
            "residual value model",
            "AUTOCYCLE_FIT",
            "Residual values",
            "Fits a forecast of vehicles' values to the selected sales, with economic series if you"
                + " have them."),
        SaleRoles.SALES,
        SalesData.OPTIONS,
        List.of(
            new SampleData("sales", 30_000, SyntheticSales::new),
            new SampleData(
                "auctions", 30_000, (rows, seed) -> new SyntheticSales(rows, seed, true)),
            new SampleData("macro", 120, SyntheticMacro::new),
            new SampleData("market", 30_000, TodaysMarket::new),
            new SampleData("economy", 107, (rows, seed) -> new TodaysEconomy(rows))));
  }

  @Override
  public List<String> inputs() {
    return List.of("sales", FitRequest.MACRO, FitRequest.CATALOGUE);
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    SalesData data = new SalesData(request, log);
    Method method = SalesData.method(request.options().get(SalesData.METHOD));
    if (!request.options().has(SalesData.METHOD.key()) && !data.hasMsrp()) {
      method = Method.HEDONIC;
      log.note(
          "The sales have no MSRP and no catalogue, so the method is hedonic, which needs"
              + " neither.");
    }
    data.requireHeeded(List.of(method));
    List<Section> sections =
        new ArrayList<>(
            method == Method.HEDONIC
                ? HedonicSections.write(new HedonicSales(request, data, log).fit(Months.NEVER, log))
                : ModelSections.write(
                    Fit.of(
                        method,
                        SaleSpreads.ofPublished(data.sales(), log),
                        data.macro(),
                        data.settings(),
                        log)));
    data.matches().ifPresent(matches -> sections.add(1, matches));
    return sections;
  }

  @Override
  public ResidualModel read(ModelTable table) {
    return SalesData.method(table.section("summary").item("method")) == Method.HEDONIC
        ? HedonicSections.read(table)
        : ModelSections.read(table);
  }

  @Override
  public List<Example> examples(ModelTable model, String name) {
    // Sales that name no vehicles leave the catalogue empty, and so give no example.
    return model.find("catalogue").stream()
        .flatMap(catalogue -> catalogue.entries().stream())
        .max(Comparator.comparingDouble(entry -> entry.get("sales").number(Quantity.ANY)))
        .map(commonest -> examples(commonest, model, name))
        .orElse(List.of());
  }

  /** The vehicle's value a year after the last sale. */
  private static List<Example> examples(Section.Entry commonest, ModelTable model, String name) {
    int year = commonest.get("model_year").integer(Quantity.YEAR);
    YearMonth date = model.section("summary").item("last_sale").month().plusYears(1);
    String mileage = "; mileage=" + 12_000 * Math.max(1, date.getYear() - year);
    String vehicle =
        Stream.of("make", "model", "model_year")
            .filter(key -> !commonest.get(key).isBlank())
            .map(key -> key + "=" + commonest.get(key).text())
            .collect(Collectors.joining("; ", "", mileage));
    String label = year + " " + commonest.get("make").text() + " " + commonest.get("model").text();
    Object[] arguments = {name, Example.quoted(vehicle), Example.quoted(date.toString())};
    Example value = Example.money(label + " in " + date, "AUTOCYCLE_VALUE", arguments);
    return commonest.get("msrp").isBlank()
        ? List.of(value)
        : List.of(
            value, Example.percent("the same, as a share of MSRP", "AUTOCYCLE_PTM", arguments));
  }

  @Override
  public ModelTable demo() {
    return ModelTable.parse(PackedCsv.load(DEMO));
  }

  @Override
  public Map<String, Supplier<ModelTable>> otherDemos() {
    return Map.of(Method.HEDONIC.label(), () -> ModelTable.parse(PackedCsv.load(HEDONIC_DEMO)));
  }

  @Override
  protected Examiner examiner(ModelTable table, ResidualModel model) {
    return new ResidualExaminer(table, model);
  }

  @Override
  protected Scorer scorer(ResidualModel model) {
    return new ResidualScorer(model);
  }
}
