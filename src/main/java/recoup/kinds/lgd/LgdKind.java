package recoup.kinds.lgd;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.core.Examiner;
import recoup.kinds.core.Example;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.KindLabels;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.SampleData;
import recoup.kinds.core.Scorer;
import recoup.kinds.drivers.DriverChoice;
import recoup.kinds.drivers.DriverColumns;
import recoup.kinds.drivers.DriverRoles;
import recoup.kinds.drivers.DriverSections;
import recoup.kinds.drivers.DriverSpreads;
import recoup.kinds.drivers.TelltaleDrivers;
import recoup.kinds.drivers.TypicalLoan;
import recoup.model.drivers.Driver;
import recoup.model.drivers.Drivers;
import recoup.model.lgd.LgdFitter;
import recoup.model.lgd.LgdMethod;
import recoup.model.lgd.LgdModel;
import recoup.model.lgd.Losses;
import recoup.sample.SyntheticLosses;
import recoup.table.Column;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.Field;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Loss given default from any drivers. */
public final class LgdKind extends ModelKind<LgdModel> {
  private static final Option METHOD =
      new Option("method", "fractional", "fractional, twostage, tobit or beta");

  private static final String SUMMARY = "summary";
  private static final String CHANCE = "chance_";

  public static final LgdKind INSTANCE = new LgdKind();

  private LgdKind() {
    super(
        LgdModel.class,
        new KindLabels(
            "lgd",
            "LGD with drivers",
            "LGD_FIT",
            "LGD with drivers",
            "Fits the loss to LTV and any other columns of the selected defaulted loans."),
        LossReader.ROLES,
        Stream.concat(
                Stream.of(DriverRoles.DRIVERS, METHOD, DriverRoles.TERMS),
                ZeroMark.OPTIONS.stream())
            .toList(),
        List.of(new SampleData("losses", 4_000, SyntheticLosses::new)));
  }

  @Override
  protected List<Section> fitSections(FitRequest request, FitLog log) {
    Options options = request.options();
    LgdMethod method = method(options.get(METHOD));
    boolean linear = DriverRoles.isLinear(options);
    if (method.isLinear() && !linear && options.has(DriverRoles.TERMS.key())) {
      throw Failure.value(
          "The method %s has only linear terms; leave the option terms out.", method.label());
    }
    linear |= method.isLinear();

    CellSource first = request.data().get(0);
    Table plain = Table.of(first, LossReader.UNWEIGHTED, options);
    boolean usesLtv = plain.has(LossReader.LTV);
    DriverChoice choice =
        DriverChoice.of(
            first, options, DriverRoles.DRIVERS, LossReader.fixed(plain, options), List.of(), log);
    Losses losses = read(request, choice, usesLtv, log);
    if (!usesLtv) {
      log.note(
          "No column is the LTV at default, so this LGD does not move with the collateral's value."
              + " If the loans are secured, name one with ltv=HEADER.");
    }
    LgdFitter.Result fit = LgdFitter.fit(losses, usesLtv, method, linear, log);
    LgdModel model = fit.model();
    DriverSpreads.count(losses.rows(), model.drivers(), log);

    List<Section> sections = new ArrayList<>();
    sections.add(
        Section.items(SUMMARY)
            .row("method", method.label())
            .row("formula", "LGD = " + method.formula())
            .row("terms", linear ? "linear" : "additive")
            .row("uses_ltv", usesLtv)
            .row("has_chance_terms", model.chance().isPresent())
            .row("n", losses.size())
            .row("mean_actual_lgd", losses.mean())
            .row("mean_fitted_lgd", fit.meanFitted())
            .row("r2", fit.errors().r2())
            .row("rmse", fit.errors().rootMeanSquaredError())
            .build());
    sections.addAll(DriverSections.of(model.drivers()));
    model.chance().ifPresent(chance -> sections.addAll(DriverSections.of(CHANCE, chance)));
    sections.addAll(DriverSections.of("", model.size()));
    return sections;
  }

  private Losses read(FitRequest request, DriverChoice choice, boolean usesLtv, FitLog log) {
    Options options = request.options();
    DriverColumns columns = choice.columns(LossReader.UNWEIGHTED);
    Losses losses = new Losses(choice.drivers());
    for (CellSource source : request.data()) {
      Table table = Table.of(source, columns.roles(), options);
      if (table.has(LossReader.LTV) != usesLtv) {
        throw Failure.value("Some of the tables have an ltv and others do not; give it in all.");
      }
      // The weight is found apart, since its column may be the exposure or a driver as well.
      Optional<Column> weights =
          Table.of(source, List.of(LossReader.WEIGHT), options)
              .optionalColumn(LossReader.WEIGHT)
              .filter(column -> !column.isOneValue());
      new LossReader(table, options, log)
          .read(
              columns.bind(table, log),
              weights,
              loss -> losses.add(loss.loan(), loss.ltv(), loss.lgd(), loss.weight()));
    }
    log.requireMostRowsUsable();
    TelltaleDrivers.warn(losses.rows(), "the loss", losses::lgd, log);
    for (Driver driver : choice.drivers()) {
      if (LossReader.RECOVERED.matches(driver.name())) {
        log.warn(
            "The column %s is known only once the loss is. Leave it out, or the model will look far"
                + " better than it is.",
            driver.name());
      }
    }
    return losses;
  }

  private static LgdMethod method(Field named) {
    String[] labels = Stream.of(LgdMethod.values()).map(LgdMethod::label).toArray(String[]::new);
    return LgdMethod.valueOf(named.choice(labels).toUpperCase(Locale.ROOT));
  }

  @Override
  public LgdModel read(ModelTable table) {
    Section summary = table.section(SUMMARY);
    Drivers drivers = DriverSections.drivers(table, summary.item("uses_ltv").flag(false));
    LgdMethod method = method(summary.item("method"));
    if (method.isLinear()) {
      table.section("coefficients"); // fails if the table holds additive terms instead
    }
    return new LgdModel(
        method,
        drivers,
        DriverSections.predictor(table, "", drivers),
        summary.item("has_chance_terms").flag(false)
            ? Optional.of(DriverSections.predictor(table, CHANCE, drivers))
            : Optional.empty());
  }

  @Override
  protected Examiner examiner(ModelTable table, LgdModel model) {
    return new LgdExaminer(table, model);
  }

  @Override
  protected Scorer scorer(LgdModel model) {
    return new LgdScorer(model);
  }

  @Override
  public List<Example> examples(ModelTable model, String name) {
    LgdModel read = read(model);
    if (!read.usesLtv()) {
      return List.of(TypicalLoan.scored("LGD of a typical loan", name, read.drivers(), Map.of()));
    }
    return List.of(
        TypicalLoan.scored("LGD at an LTV of 80%", name, read.drivers(), Map.of("ltv", 0.8)),
        TypicalLoan.scored("LGD at an LTV of 120%", name, read.drivers(), Map.of("ltv", 1.2)));
  }
}
