package recoup.kinds.residual;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.model.residual.Champion;
import recoup.model.residual.Effects;
import recoup.model.residual.Method;
import recoup.model.residual.QualitySpreads;
import recoup.model.residual.QualitySpreads.Scope;
import recoup.model.residual.QualitySpreads.Spread;
import recoup.model.residual.Vintages;
import recoup.model.residual.equation.Equation;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Levels;
import recoup.model.vehicle.MakeModel;
import recoup.table.grid.Field;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The sections that hold what a champion or enhanced model knows of each group of vehicles. */
final class GroupSections {
  private static final String MARKET = "market";
  private static final String EFFECTS = "effects";
  private static final String VINTAGES = "vintages";
  private static final String QUALITY = "quality";
  private static final ImmutableList<String> KNOTS =
      QualitySpreads.KNOTS.stream()
          .mapToObj(p -> "p" + Math.round(100 * p))
          .collect(ImmutableList.toImmutableList());

  private GroupSections() {}

  static List<Section> write(Champion model, Levels levels) {
    List<Section> sections = new ArrayList<>();
    model.effects().ifPresent(effects -> sections.addAll(effects(effects)));
    Section.Builder vintages =
        Section.builder(VINTAGES, "make", "model", "years", "last_year", "last", "mean");
    model
        .vintages()
        .histories()
        .forEach(
            (name, past) ->
                vintages.row(
                    name.make(),
                    name.model(),
                    past.years(),
                    past.lastYear(),
                    past.last(),
                    past.mean()));
    sections.add(vintages.build());
    sections.add(quality(model.spreads(), levels));
    return sections;
  }

  static Champion read(ModelTable table, Method method, Equation equation, Field phi) {
    Map<MakeModel, Vintages.History> histories = new HashMap<>();
    for (Section.Entry entry : table.section(VINTAGES).entries()) {
      histories.put(
          ModelSections.name(entry),
          new Vintages.History(
              entry.get("years").integer(Quantity.COUNT),
              entry.get("last_year").integer(Quantity.YEAR),
              entry.get("last").number(Quantity.ANY),
              entry.get("mean").number(Quantity.ANY)));
    }
    return new Champion(
        equation,
        method == Method.ENHANCED ? Optional.of(effects(table)) : Optional.empty(),
        new Vintages(phi.number(Quantity.ANY), histories),
        spreads(table.section(QUALITY), equation.design().basis().levels()));
  }

  private static List<Section> effects(Effects effects) {
    Section.Builder market = Section.builder(MARKET, "month", "level");
    effects.market().forEach((month, level) -> market.row(Months.digits(month), level));
    Section.Builder nested =
        Section.builder(EFFECTS, "make", "model", "model_year", "sales", "effect");
    effects.makeModels().forEach((name, effect) -> effect(nested, name, "", effect));
    effects.cohorts().forEach((key, effect) -> effect(nested, key.name(), key.modelYear(), effect));
    return List.of(market.build(), nested.build());
  }

  private static void effect(Section.Builder rows, MakeModel name, Object year, Effects.Effect of) {
    rows.row(name.make(), name.model(), year, of.sales(), of.logit());
  }

  private static Effects effects(ModelTable table) {
    NavigableMap<Integer, Double> market = new TreeMap<>();
    for (Section.Entry entry : table.section(MARKET).entries()) {
      market.put(Months.of(entry.get("month").month()), entry.get("level").number(Quantity.ANY));
    }
    if (market.isEmpty()) {
      throw lacks(MARKET, "any month");
    }
    Map<MakeModel, Effects.Effect> makeModels = new HashMap<>();
    Map<Cohort, Effects.Effect> cohorts = new HashMap<>();
    for (Section.Entry entry : table.section(EFFECTS).entries()) {
      Effects.Effect effect =
          new Effects.Effect(ModelSections.sales(entry), entry.get("effect").number(Quantity.ANY));
      if (entry.get("model_year").isBlank()) {
        makeModels.put(ModelSections.name(entry), effect);
      } else {
        cohorts.put(ModelSections.cohort(entry), effect);
      }
    }
    return new Effects(makeModels, cohorts, market);
  }

  private static Section quality(QualitySpreads spreads, Levels levels) {
    Section.Builder section =
        Section.builder(
            QUALITY,
            Stream.concat(
                    Stream.of("group", "segment", "make", "model", "model_year", "sales"),
                    KNOTS.stream())
                .toArray(String[]::new));
    section.row(row(spreads.all(), "", MakeModel.NONE, ""));
    spreads
        .segments()
        .forEach(
            (level, spread) ->
                section.row(row(spread, levels.name(Feature.SEGMENT, level), MakeModel.NONE, "")));
    spreads.makeModels().forEach((name, spread) -> section.row(row(spread, "", name, "")));
    spreads
        .cohorts()
        .forEach(
            (cohort, spread) -> section.row(row(spread, "", cohort.name(), cohort.modelYear())));
    return section.build();
  }

  private static Object[] row(Spread spread, String segment, MakeModel name, Object modelYear) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                spread.scope().label(),
                segment,
                name.make(),
                name.model(),
                modelYear,
                spread.sales()));
    row.addAll(spread.logits().asList());
    return row.toArray();
  }

  private static QualitySpreads spreads(Section section, Levels levels) {
    Map<Cohort, Spread> cohorts = new HashMap<>();
    Map<MakeModel, Spread> makeModels = new HashMap<>();
    Map<Integer, Spread> segments = new HashMap<>();
    Spread all = null;
    for (Section.Entry entry : section.entries()) {
      Spread spread =
          new Spread(
              ModelSections.named(entry.get("group"), List.of(Scope.values()), Scope::label),
              ModelSections.sales(entry),
              ImmutableDoubleArray.copyOf(
                  KNOTS.stream().mapToDouble(knot -> entry.get(knot).number(Quantity.ANY))));
      switch (spread.scope()) {
        case MAKE_MODEL_YEAR -> cohorts.put(ModelSections.cohort(entry), spread);
        case MAKE_MODEL -> makeModels.put(ModelSections.name(entry), spread);
        case SEGMENT ->
            segments.put(levels.serving(Feature.SEGMENT, entry.get("segment").text()), spread);
        case ALL -> all = spread;
      }
    }
    if (all == null) {
      throw lacks(QUALITY, "the group all");
    }
    return new QualitySpreads(cohorts, makeModels, segments, all);
  }

  private static Failure lacks(String section, String what) {
    return Failure.value(
        "The model's section %s has no row for %s; use the table as the fit gave it.",
        section, what);
  }
}
