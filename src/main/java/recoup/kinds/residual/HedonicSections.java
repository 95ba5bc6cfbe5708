package recoup.kinds.residual;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.core.AdditiveSections;
import recoup.kinds.core.RangeSection;
import recoup.model.economy.MarketRisk;
import recoup.model.economy.Outlook;
import recoup.model.hedonic.HedonicCatalogue;
import recoup.model.hedonic.HedonicCatalogue.Listed;
import recoup.model.hedonic.HedonicCatalogue.Nameplate;
import recoup.model.hedonic.HedonicModel;
import recoup.model.hedonic.Noise;
import recoup.model.hedonic.PriceEquation;
import recoup.model.hedonic.Slots;
import recoup.model.hedonic.TraitCoder;
import recoup.model.hedonic.fit.HedonicFit;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Trait;
import recoup.stats.Polyline;
import recoup.stats.additive.FittedTerm;
import recoup.stats.additive.Regressor;
import recoup.table.grid.Field;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** A hedonic model as the sections of its table, and back. */
final class HedonicSections {
  private static final AdditiveSections SUM =
      new AdditiveSections("", Set.of(Slots.NUMBERS.get(Slots.MONTH)));
  private static final String NUMBER = "number";
  private static final String TEXT = "text";
  private static final String WORDS = "words";

  private HedonicSections() {}

  /** The short sections come first, so that a reader meets them before the long ones. */
  static List<Section> write(HedonicFit fit) {
    HedonicModel model = fit.model();
    HedonicCatalogue catalogue = model.catalogue();
    List<Section> sum = SUM.write(model.equation().terms());
    Section.Builder columns =
        Section.builder("columns", "column", "holds", "unit", "blank_is_a_level");
    model
        .traits()
        .forEach(
            trait ->
                columns.row(
                    trait.name(),
                    trait.numeric() ? NUMBER : trait.worded() ? WORDS : TEXT,
                    trait.unit(),
                    trait.blanks()));
    Section.Builder noise = Section.builder("noise", "term", "coefficient");
    IntStream.range(0, Noise.NAMES.size())
        .forEach(i -> noise.row(Noise.NAMES.get(i), model.noise().coefficients().get(i)));
    Section.Builder scales =
        Section.builder("noise_numbers", NUMBER, "low", "middle", "high", "unit");
    model
        .noise()
        .inputs()
        .forEach(x -> scales.row(x.name(), x.low(), x.middle(), x.high(), x.unit()));
    Section.Builder band = Section.builder("band", "percentile", "spreads");
    IntStream.range(0, model.band().xs().length())
        .forEach(i -> band.row(model.band().xs().get(i), model.band().ys().get(i)));
    Section.Builder models = Section.builder("models", "make", "model", "sales", "msrp", "price");
    catalogue
        .nameplates()
        .forEach(
            one ->
                models.row(
                    one.name().make(), one.name().model(), one.sales(), one.msrp(), one.price()));
    return List.of(
        summary(fit),
        columns.build(),
        sum.get(0),
        sum.get(1),
        RangeSection.of(model.ranges()),
        noise.build(),
        scales.build(),
        band.build(),
        sum.get(2),
        ModelSections.macro(model.outlook().history()),
        models.build(),
        listed("catalogue", catalogue.vehicles(), model.traits()),
        listed("trims", catalogue.trims(), model.traits()));
  }

  private static Section summary(HedonicFit fit) {
    HedonicModel model = fit.model();
    return Section.items("summary")
        .row("method", model.method().label())
        .row("n", fit.sales())
        .row("r2", fit.r2())
        .row("rmse_log", fit.rmse())
        .row("median_error", fit.medianError())
        .row(
            "freedom",
            Math.rint(model.equation().terms().stream().mapToDouble(FittedTerm::freedom).sum()))
        .row("first_sale", Months.digits(model.firstSale()))
        .row("last_sale", Months.digits(model.marketRisk().lastSale()))
        .row("market_step", model.marketRisk().monthlyStep())
        .row("macro_terms", model.outlook().whyNone().isEmpty())
        .row("why_no_macro_terms", model.outlook().whyNone())
        .row("history_end", Months.digits(model.outlook().end()))
        .build();
  }

  private static Section listed(String name, List<Listed> entries, List<Trait> traits) {
    Section.Builder section =
        Section.builder(
            name,
            Stream.concat(
                    Stream.of(
                        "make", "model", "model_year", "vin", "sales", "msrp", "age", "mileage"),
                    traits.stream().map(Trait::name))
                .toArray(String[]::new));
    for (Listed entry : entries) {
      MakeModel car = entry.cohort().name();
      List<Object> row =
          new ArrayList<>(
              List.of(
                  car.make(),
                  car.model(),
                  entry.cohort().modelYear(),
                  entry.vin(),
                  entry.sales(),
                  entry.msrp(),
                  entry.age(),
                  entry.mileage()));
      for (int i = 0; i < traits.size(); i++) {
        String level = entry.levels().get(i);
        row.add(traits.get(i).numeric() && !level.isEmpty() ? (Object) Trait.number(level) : level);
      }
      section.row(row.toArray());
    }
    return section.build();
  }

  static HedonicModel read(ModelTable table) {
    Section summary = table.section("summary");
    List<Trait> traits =
        table.section("columns").entries().stream().map(HedonicSections::trait).toList();
    PriceEquation equation =
        new PriceEquation(
            SUM.read(
                table, name -> Slots.factor(name, traits), name -> Slots.number(name, traits)));
    int lastSale = Months.of(summary.item("last_sale").month());
    List<Nameplate> nameplates =
        table.section("models").entries().stream()
            .map(
                entry ->
                    new Nameplate(
                        ModelSections.name(entry),
                        ModelSections.sales(entry),
                        entry.get("msrp").optionalNumber(Quantity.POSITIVE),
                        entry.get("price").number(Quantity.POSITIVE)))
            .toList();
    return new HedonicModel(
        table.synthetic(),
        equation,
        new TraitCoder(traits, equation),
        new HedonicCatalogue(
            traits,
            nameplates,
            listed(table.section("catalogue"), traits),
            listed(table.section("trims"), traits)),
        noise(table, traits),
        new Polyline(
            numbers(table.section("band"), "percentile"),
            numbers(table.section("band"), "spreads")),
        RangeSection.read(table),
        Months.of(summary.item("first_sale").month()),
        Outlook.followingIndex(
            ModelSections.history(table.section("macro")),
            Months.of(summary.item("history_end").month()),
            lastSale,
            summary.item("why_no_macro_terms").text()),
        new MarketRisk(lastSale, summary.item("market_step").number(Quantity.NOT_NEGATIVE)));
  }

  private static Trait trait(Section.Entry entry) {
    String holds = entry.get("holds").choice(NUMBER, TEXT, WORDS);
    return new Trait(
        entry.get("column").text(),
        holds.equals(NUMBER),
        entry.get("unit").text(),
        holds.equals(WORDS),
        entry.get("blank_is_a_level").flag(false));
  }

  private static Noise noise(ModelTable table, List<Trait> traits) {
    List<Regressor> inputs = new ArrayList<>();
    for (Section.Entry entry : table.section("noise_numbers").entries()) {
      String name = entry.get(NUMBER).text();
      inputs.add(
          new Regressor(
              name,
              inputs.size() < Noise.PRICES ? -1 : Slots.number(name, traits),
              entry.get("low").number(Quantity.ANY),
              entry.get("middle").number(Quantity.ANY),
              entry.get("high").number(Quantity.ANY),
              entry.get("unit").number(Quantity.POSITIVE),
              ImmutableDoubleArray.of()));
    }
    Section noise = table.section("noise");
    return new Noise(
        inputs,
        ImmutableDoubleArray.copyOf(
            Noise.NAMES.stream()
                .mapToDouble(name -> noise.entry(name).get("coefficient").number(Quantity.ANY))));
  }

  private static ImmutableDoubleArray numbers(Section section, String header) {
    if (section.rows().isEmpty()) {
      throw Failure.value(
          "The model's section %s is empty; use the table as the fit gave it.", section.name());
    }
    return ImmutableDoubleArray.copyOf(
        section.entries().stream().mapToDouble(entry -> entry.get(header).number(Quantity.ANY)));
  }

  private static List<Listed> listed(Section section, List<Trait> traits) {
    return section.entries().stream()
        .map(
            entry ->
                new Listed(
                    ModelSections.cohort(entry),
                    entry.get("vin").text(),
                    ModelSections.sales(entry),
                    entry.get("msrp").optionalNumber(Quantity.POSITIVE),
                    entry.get("age").number(Quantity.POSITIVE),
                    entry.get("mileage").number(Quantity.NOT_NEGATIVE),
                    traits.stream().map(trait -> level(trait, entry.get(trait.name()))).toList()))
        .toList();
  }

  private static String level(Trait trait, Field field) {
    return trait.numeric() && !field.isBlank()
        ? Words.exact(field.number(Quantity.ANY))
        : Trait.level(field.text());
  }
}
