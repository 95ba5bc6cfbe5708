package recoup.kinds.residual;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.base.RowSource;
import recoup.base.Words;
import recoup.kinds.columns.NamedColumns;
import recoup.kinds.core.FitRequest;
import recoup.kinds.economy.MacroReader;
import recoup.kinds.economy.SideTable;
import recoup.kinds.vehicle.PriceList;
import recoup.kinds.vehicle.SaleRoles;
import recoup.model.economy.MacroTable;
import recoup.model.residual.Method;
import recoup.model.residual.fit.FitSettings;
import recoup.model.residual.fit.Penalties;
import recoup.model.residual.fit.Resources;
import recoup.model.residual.fit.Sale;
import recoup.model.vehicle.Usage;
import recoup.table.Table;
import recoup.table.grid.Field;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.model.Section;

/** Everything that a fit or a validation is given: sales, economy and settings. */
final class SalesData {
  static final Option METHOD =
      new Option(
              "method",
              "champion",
              "hedonic, champion, challenger or enhanced; hedonic if left out and the sales have no"
                  + " MSRP")
          .offering(
              ImmutableMap.of(
                  "hedonic",
                      "The most accurate on real sales. It takes any columns, and needs no MSRP.",
                  "champion",
                      "The published equation, by segment and features. Every sale needs an MSRP.",
                  "challenger",
                      "The authors' second model, by rank within a model and month. It needs many"
                          + " sales.",
                  "enhanced",
                      "The champion, with effects for each make-model, model year and month."));
  static final Option FEATURES = NamedColumns.option("features");
  private static final Option UNTIL = new Option("until", "", "the last month of sales to use");
  private static final Option MIN_MODEL_YEAR =
      new Option(
          "min_model_year",
          "1997",
          "the earliest model year to use; the hedonic method takes all if left out");
  private static final Option MAX_MILEAGE =
      new Option(
          "max_mileage",
          Words.exact(Usage.FALSE_MILES),
          "an odometer of this many miles or more is taken for a placeholder, and its sale is"
              + " dropped");
  private static final Option MIN_LEVEL_COUNT =
      new Option("min_level_count", "30", "a feature's levels with fewer sales pool as other");
  private static final Option MIN_QUALITY_COUNT =
      new Option(
          "min_quality_count",
          "30",
          "a group with fewer sales borrows a wider one's spread of quality");
  private static final Option MIN_GROUP =
      new Option("min_group", "3", "the fewest sales in a group that the challenger ranks");
  private static final Option MIN_CATALOGUE_MSRP =
      new Option("min_catalogue_msrp", "7500", "a catalogue's rows with a lower MSRP are left out");
  private static final Option MACRO_TERMS =
      new Option(
          "macro_terms",
          "",
          "TRUE keeps the macro and month-of-year terms on a short history; FALSE leaves the macro"
              + " terms out");
  private static final Option MONTH_TERMS =
      new Option("month_terms", "", "TRUE or FALSE: the same for month-of-year alone");

  private static final String PENALTY =
      "an enhanced model's penalty; chosen from the sales if left out";

  static final ImmutableList<Option> OPTIONS =
      ImmutableList.<Option>builder()
          .add(METHOD, UNTIL, MIN_MODEL_YEAR, MIN_LEVEL_COUNT, MIN_QUALITY_COUNT, MIN_GROUP)
          .add(MIN_CATALOGUE_MSRP, MACRO_TERMS, MONTH_TERMS, MAX_MILEAGE)
          .addAll(Penalties.NAMES.stream().map(name -> new Option(name, "", PENALTY)).toList())
          .add(FEATURES)
          .build();

  private final Options options;
  private final FitSettings settings;
  private final MacroTable macro;
  private final Optional<PriceList> priceList;
  private final Supplier<List<SaleReader>> readers;
  private final boolean hasMsrp;
  private SalePass.Matches matches = new SalePass.Matches();

  /** Reads every table of sales up to a month. */
  @FunctionalInterface
  interface Reading<T> {
    void read(int until, SalePass.Matches matches, FitLog log, Consumer<? super T> sink);
  }

  SalesData(FitRequest request, FitLog log) {
    this.options = request.options();
    this.settings = settings(options, Resources.with(request.blocks()));
    this.macro = MacroReader.history(request.macro(), options, log);
    double minMsrp = options.get(MIN_CATALOGUE_MSRP).number(Quantity.NOT_NEGATIVE);
    this.priceList =
        request
            .catalogue()
            .map(
                source ->
                    SideTable.read(
                        "the catalogue",
                        options,
                        notation -> new PriceList(source, notation, minMsrp, log)));
    List<Table> tables =
        request.data().stream().map(source -> Table.of(source, SaleRoles.SALES, options)).toList();
    this.hasMsrp =
        priceList.isPresent() || tables.stream().anyMatch(table -> table.has(SaleRoles.MSRP));
    this.readers =
        Suppliers.memoize(
            () ->
                tables.stream()
                    .map(
                        table ->
                            new SaleReader(
                                table,
                                priceList,
                                minModelYear(),
                                options.get(MAX_MILEAGE).number(Quantity.POSITIVE),
                                log))
                    .toList());
  }

  /** Whether the sales have a column of MSRPs, or a catalogue that may supply them. */
  boolean hasMsrp() {
    return hasMsrp;
  }

  private int minModelYear() {
    return options.get(MIN_MODEL_YEAR).integer(Quantity.YEAR);
  }

  /** The earliest model year for a reading that takes all unless the option is given. */
  int givenMinModelYear() {
    return options.has(MIN_MODEL_YEAR.key()) ? minModelYear() : 0;
  }

  Optional<PriceList> priceList() {
    return priceList;
  }

  /** Fails at an option that was given, and that none of these methods would heed. */
  void requireHeeded(List<Method> methods) {
    for (Option option : OPTIONS) {
      if (options.has(option.key())
          && methods.stream().noneMatch(method -> heeds(method, option))) {
        throw option.equals(FEATURES)
            ? Failure.value(
                "The option features is for the hedonic method alone; add method=hedonic, or leave"
                    + " it out.")
            : Failure.value(
                "The option %s is not for the hedonic method; leave it out, or choose another"
                    + " method.",
                option.key());
      }
    }
  }

  /** The options that choose a method, and take away any that it would not heed. */
  static String optionsFor(Method method) {
    return OPTIONS.stream()
        .filter(option -> !heeds(method, option))
        .map(option -> "; " + option.key() + "=")
        .collect(Collectors.joining("", METHOD.key() + "=" + method.label(), ""));
  }

  private static boolean heeds(Method method, Option option) {
    return method == Method.HEDONIC
        ? Set.of(METHOD, UNTIL, MIN_MODEL_YEAR, MIN_CATALOGUE_MSRP, FEATURES).contains(option)
        : !option.equals(FEATURES);
  }

  /** The method that a field names. */
  static Method method(Field field) {
    String[] labels = Arrays.stream(Method.values()).map(Method::label).toArray(String[]::new);
    return Method.valueOf(field.choice(labels).toUpperCase(Locale.ROOT));
  }

  FitSettings settings() {
    return settings;
  }

  MacroTable macro() {
    return macro;
  }

  /** The sales up to the option {@code until}. */
  RowSource<Sale> sales() {
    return salesTo(Integer.MAX_VALUE);
  }

  /** Those of them up to a month. */
  RowSource<Sale> salesTo(int month) {
    List<SaleReader> all = readers.get();
    return pass(
        month,
        (until, counts, log, sink) -> all.forEach(reader -> reader.read(until, counts, log, sink)));
  }

  /**
   * A reading up to a month and to the option {@code until}, which reports the catalogue's matches.
   */
  <T> RowSource<T> pass(int month, Reading<T> reading) {
    int until =
        options.has(UNTIL.key()) ? Math.min(month, Months.of(options.get(UNTIL).month())) : month;
    return (log, sink) -> {
      matches = new SalePass.Matches();
      reading.read(until, matches, log, sink);
      if (priceList.isPresent()) {
        report(log);
      }
    };
  }

  /** How the catalogue matched the sales in the latest pass, if there is a catalogue. */
  Optional<Section> matches() {
    return priceList.map(
        any ->
            Section.builder("matches", "match", "rows")
                .row("exact", matches.exact)
                .row("nearest", matches.nearest)
                .row("unmatched", matches.unmatched)
                .build());
  }

  private void report(FitLog log) {
    long all = matches.exact + matches.nearest + matches.unmatched;
    log.note(
        "Catalogue matches: %s exact, %s by the nearest model year within three, %s unmatched.",
        matches.exact, matches.nearest, matches.unmatched);
    if (matches.unmatched > 0) {
      log.warn(
          "%s of %s (%.0f%%) have no match in the catalogue; check that it spells the models as"
              + " the sales do, or name another column with model=HEADER.",
          matches.unmatched,
          Words.count(all, "sale"),
          100.0 * (double) matches.unmatched / (double) all);
    }
  }

  private static FitSettings settings(Options options, Resources resources) {
    Optional<Boolean> macroTerms = flag(options.get(MACRO_TERMS));
    return new FitSettings(
        options.get(MIN_LEVEL_COUNT).integer(Quantity.COUNT),
        options.get(MIN_QUALITY_COUNT).integer(Quantity.COUNT),
        options.get(MIN_GROUP).integer(Quantity.COUNT),
        macroTerms,
        flag(options.get(MONTH_TERMS)).or(() -> macroTerms.filter(forced -> forced)),
        Penalties.NAMES.stream()
            .map(name -> options.get(name).optionalNumber(Quantity.POSITIVE))
            .toList(),
        resources);
  }

  private static Optional<Boolean> flag(Field field) {
    return field.isBlank() ? Optional.empty() : Optional.of(field.flag(false));
  }
}
