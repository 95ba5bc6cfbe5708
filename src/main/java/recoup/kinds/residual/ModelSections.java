package recoup.kinds.residual;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.core.RangeSection;
import recoup.model.economy.MacroSeries;
import recoup.model.economy.MacroTable;
import recoup.model.economy.Outlook;
import recoup.model.economy.Shock;
import recoup.model.residual.Champion;
import recoup.model.residual.DataSupport;
import recoup.model.residual.Method;
import recoup.model.residual.Pricer;
import recoup.model.residual.PublishedModel;
import recoup.model.residual.equation.Basis;
import recoup.model.residual.equation.Design;
import recoup.model.residual.equation.Variable;
import recoup.model.residual.fit.Fit;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.VehicleCatalogue;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** A residual value model as the sections of its table, and back. */
final class ModelSections {
  private static final String SUMMARY = "summary";
  private static final String LEVELS = "levels";
  private static final String CENTRES = "centres";
  private static final String CATALOGUE = "catalogue";
  private static final String MACRO = "macro";

  private static final String UNPINNED = "unpinned";

  private ModelSections() {}

  static List<Section> write(Fit fit) {
    PublishedModel model = fit.model();
    List<Section> sections = new ArrayList<>();
    sections.add(summary(fit));
    sections.addAll(EquationSections.write(fit.regressions()));
    Section.Builder centres = Section.builder(CENTRES, "variable", "centre");
    model.basis().centres().forEach((variable, centre) -> centres.row(variable.label(), centre));
    sections.add(centres.build());
    Levels levels = model.basis().levels();
    Section.Builder counts = Section.builder(LEVELS, "feature", "level", "sales");
    for (Feature feature : levels.features()) {
      levels.of(feature).forEach(level -> counts.row(feature.label(), level.name(), level.sales()));
    }
    sections.add(counts.build());
    sections.add(macro(model.outlook().history()));
    if (model.pricer() instanceof Champion champion) {
      sections.addAll(GroupSections.write(champion, levels));
    }
    sections.add(catalogue(model.catalogue(), levels));
    sections.add(RangeSection.of(model.support().ranges()));
    if (!model.support().unpinned().isEmpty()) {
      Section.Builder unpinned = Section.builder(UNPINNED, "stress");
      model.support().unpinned().forEach(shock -> unpinned.row(shock.name()));
      sections.add(unpinned.build());
    }
    return sections;
  }

  static PublishedModel read(ModelTable table) {
    Section summary = table.section(SUMMARY);
    Method method = SalesData.method(summary.item("method"));
    Levels levels = levels(table.section(LEVELS));
    Map<Variable, Double> centres = new EnumMap<>(Variable.class);
    for (Section.Entry entry : table.section(CENTRES).entries()) {
      centres.put(
          named(entry.get("variable"), Variable.ALL, Variable::label),
          entry.get("centre").number(Quantity.ANY));
    }
    Basis basis =
        new Basis(
            levels,
            centres,
            summary.item("month_terms").flag(false),
            summary.item("youngest_months").integer(Quantity.COUNT),
            summary.item("oldest_months").integer(Quantity.COUNT));
    Pricer pricer =
        method == Method.CHALLENGER
            ? EquationSections.challenger(table, basis)
            : GroupSections.read(
                table,
                method,
                EquationSections.read(table, method.label(), Design.champion(basis)),
                summary.item("phi"));
    MacroTable history = history(table.section(MACRO));
    int end = Months.of(summary.item("history_end").month());
    int lastSale = Months.of(summary.item("last_sale").month());
    String whyNone = summary.item("why_no_macro_terms").text();
    Outlook outlook =
        whyNone.isEmpty()
            ? Outlook.ofMacroTerms(history, end)
            : Outlook.followingIndex(history, end, lastSale, whyNone);
    return new PublishedModel(
        method,
        table.synthetic(),
        basis,
        catalogue(table.section(CATALOGUE), levels),
        outlook,
        pricer,
        lastSale,
        new DataSupport(RangeSection.read(table), unpinned(table)));
  }

  private static Set<Shock> unpinned(ModelTable table) {
    return table.sections().stream()
        .filter(section -> section.name().equals(UNPINNED))
        .flatMap(section -> section.entries().stream())
        .map(entry -> named(entry.get("stress"), List.of(Shock.values()), Shock::name))
        .collect(Collectors.toSet());
  }

  /** The item whose label the field holds. */
  static <T> T named(Field field, List<T> items, Function<T, String> label) {
    String text = field.text();
    return items.stream()
        .filter(item -> label.apply(item).equals(text))
        .findFirst()
        .orElseThrow(
            () -> field.wrongKind("one of " + Words.list(items.stream().map(label).toList())));
  }

  static MakeModel name(Section.Entry entry) {
    return new MakeModel(entry.get("make").text(), entry.get("model").text());
  }

  static Cohort cohort(Section.Entry entry) {
    return new Cohort(name(entry), entry.get("model_year").integer(Quantity.YEAR));
  }

  static long sales(Section.Entry entry) {
    return (long) entry.get("sales").number(Quantity.NOT_NEGATIVE);
  }

  private static Section summary(Fit fit) {
    PublishedModel model = fit.model();
    Section.Builder summary =
        Section.items(SUMMARY)
            .row("method", model.method().label())
            .row("n", fit.sales())
            .row("r2", fit.main().r2())
            .row("first_sale", Months.digits(fit.firstMonth()))
            .row("last_sale", Months.digits(fit.lastMonth()))
            .row("youngest_months", model.basis().youngest())
            .row("oldest_months", model.basis().oldest())
            .row("month_terms", model.basis().seasonal())
            .row("macro_terms", model.outlook().whyNone().isEmpty())
            .row("why_no_macro_terms", model.outlook().whyNone())
            .row("history_end", Months.digits(model.outlook().end()));
    fit.facts().forEach((item, value) -> summary.row(item, value));
    return summary.build();
  }

  private static Levels levels(Section section) {
    Map<Feature, List<Levels.Level>> levels = new EnumMap<>(Feature.class);
    for (Section.Entry entry : section.entries()) {
      levels
          .computeIfAbsent(
              named(entry.get("feature"), Feature.ALL, Feature::label), any -> new ArrayList<>())
          .add(new Levels.Level(entry.get("level").text(), sales(entry)));
    }
    return new Levels(levels);
  }

  static Section macro(MacroTable history) {
    Set<MacroSeries> series = history.levels().keySet();
    Section.Builder macro =
        Section.builder(
            MACRO,
            Stream.concat(Stream.of("date"), series.stream().map(MacroSeries::label))
                .toArray(String[]::new));
    for (int month : history.months().distinct().sorted().toArray()) {
      List<Object> row = new ArrayList<>(List.of(Months.digits(month)));
      series.forEach(one -> row.add(Cells.of(history.get(one).get(month))));
      macro.row(row.toArray());
    }
    return macro.build();
  }

  static MacroTable history(Section section) {
    Map<MacroSeries, NavigableMap<Integer, Double>> levels = new EnumMap<>(MacroSeries.class);
    for (Section.Entry entry : section.entries()) {
      int month = Months.of(entry.get("date").month());
      for (MacroSeries series : MacroSeries.values()) {
        if (section.headers().contains(series.label())) {
          entry
              .get(series.label())
              .optionalNumber(Quantity.POSITIVE)
              .ifPresent(
                  level ->
                      levels.computeIfAbsent(series, any -> new TreeMap<>()).put(month, level));
        }
      }
    }
    return MacroTable.of(levels);
  }

  private static Section catalogue(VehicleCatalogue catalogue, Levels levels) {
    List<String> headers =
        new ArrayList<>(List.of("make", "model", "model_year", "vin", "sales", "msrp"));
    levels.features().forEach(feature -> headers.add(feature.label()));
    Section.Builder section = Section.builder(CATALOGUE, headers.toArray(String[]::new));
    for (VehicleCatalogue.Entry entry : catalogue.entries()) {
      MakeModel name = entry.cohort().name();
      List<Object> row =
          new ArrayList<>(
              List.of(
                  name.make(),
                  name.model(),
                  entry.cohort().modelYear(),
                  entry.vin(),
                  entry.sales(),
                  entry.msrp()));
      levels
          .features()
          .forEach(feature -> row.add(levels.name(feature, entry.levels().get(feature.index()))));
      section.row(row.toArray());
    }
    return section.build();
  }

  private static VehicleCatalogue catalogue(Section section, Levels levels) {
    List<VehicleCatalogue.Entry> entries = new ArrayList<>();
    for (Section.Entry entry : section.entries()) {
      ImmutableIntArray.Builder numbers = ImmutableIntArray.builder(Feature.ALL.size());
      for (Feature feature : Feature.ALL) {
        numbers.add(
            levels.has(feature)
                ? levels.serving(feature, entry.get(feature.label()).text())
                : Levels.ABSENT);
      }
      entries.add(
          new VehicleCatalogue.Entry(
              entry.get("vin").text(),
              cohort(entry),
              sales(entry),
              entry.get("msrp").number(Quantity.POSITIVE),
              numbers.build()));
    }
    return new VehicleCatalogue(levels, entries);
  }
}
