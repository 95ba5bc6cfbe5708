package recoup.kinds.residual;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Names;
import recoup.kinds.columns.NamedColumn;
import recoup.kinds.columns.NamedColumns;
import recoup.kinds.vehicle.Memo;
import recoup.kinds.vehicle.PriceList;
import recoup.kinds.vehicle.SaleRoles;
import recoup.kinds.vehicle.TraitColumns;
import recoup.model.hedonic.Slots;
import recoup.model.hedonic.fit.HedonicSale;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.Trait;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;

/**
 * Reads one table of sales for the hedonic fit, which needs no MSRP and takes any further column.
 */
final class HedonicReader {
  /** The roles that hold numbers, unless their columns turn out to hold words. */
  private static final Set<String> COUNTED =
      Set.of("doors", "liters", "cylinders", Trait.CONDITION);

  /** The names that the model's table, its report and the scorer's options have a use for. */
  private static final Set<String> RESERVED =
      Streams.concat(
              Slots.NUMBERS.stream(),
              Slots.FACTORS.stream(),
              Stream.of(
                  Slots.WORD,
                  ResidualExaminer.AGE,
                  "market",
                  "economy",
                  "sales",
                  "msrp",
                  "vin",
                  "date",
                  "as_of",
                  "scenario",
                  "usage",
                  "quality"))
          .map(Names::key)
          .collect(Collectors.toUnmodifiableSet());

  private final SalePass pass;
  private final List<Trait> traits;
  private final List<Optional<Memo<String>>> readers;

  HedonicReader(
      Table table,
      List<Trait> traits,
      Optional<PriceList> priceList,
      int minModelYear,
      FitLog log) {
    SalePass.requireColumns(table, priceList, false);
    TraitColumns columns = new TraitColumns(table, traits);
    for (Trait trait : traits) {
      if (priceList.isEmpty() || TraitColumns.feature(trait).isEmpty()) {
        table.column(TraitColumns.role(trait)); // each table of a fit must have what the first has
      }
    }
    this.pass = new SalePass(table, priceList, minModelYear, columns.columns(), log);
    this.traits = traits;
    this.readers = traits.stream().map(columns::reader).toList();
  }

  /**
   * The traits: the roles that the table has or a catalogue may supply, then the further columns.
   */
  static List<Trait> traits(Table table, NamedColumns further, boolean catalogue) {
    List<Trait> traits = new ArrayList<>();
    for (Role role : SaleRoles.TRAITS) {
      Trait trait = Trait.of(role.name(), COUNTED.contains(role.name()), "");
      if (table.has(role)) {
        traits.add(
            trait.numeric() && !holdsNumbers(table, trait)
                ? Trait.of(role.name(), false, "")
                : trait);
      } else if (catalogue && TraitColumns.feature(trait).filter(Feature::isBuiltIn).isPresent()) {
        traits.add(trait);
      }
    }
    for (NamedColumn column : further.all()) {
      String name = column.name().replace('|', '/');
      boolean taken =
          RESERVED.contains(Names.key(name))
              || SaleRoles.TRAITS.stream()
                  .anyMatch(role -> Names.key(role.name()).equals(Names.key(name)));
      traits.add(
          Trait.of(taken ? name + TraitColumns.RENAMED : name, column.numeric(), column.unit()));
    }
    return traits;
  }

  /** Whether nine in ten of the first cells that are not blank are numbers. */
  private static boolean holdsNumbers(Table table, Trait trait) {
    Memo<String> reader = new TraitColumns(table, List.of(trait)).reader(trait).orElseThrow();
    Memo<Boolean> isNumber =
        new Memo<>(
            table.column(TraitColumns.role(trait)),
            row -> !Double.isNaN(Trait.number(reader.get(row))));
    int[] counts = new int[2];
    table.scan(
        row -> {
          if (row.remark().isEmpty() && !reader.get(row).isEmpty()) {
            counts[isNumber.get(row) ? 0 : 1]++;
          }
          return counts[0] + counts[1] < 50_000;
        });
    return counts[0] >= 9 * counts[1];
  }

  /** Makes a pass over the sales up to a month. */
  void read(int until, SalePass.Matches matches, FitLog log, Consumer<? super HedonicSale> sink) {
    pass.read(
        until,
        matches,
        log,
        (row, dated) -> Optional.of(sale(row, dated)),
        HedonicSale::mileage,
        sink);
  }

  private HedonicSale sale(Row row, SalePass.Dated dated) {
    OptionalDouble msrp = pass.optionalMsrp(row, dated);
    String[] levels = new String[traits.size()];
    for (int i = 0; i < levels.length; i++) {
      Trait trait = traits.get(i);
      levels[i] =
          readers.get(i).isPresent()
              ? readers.get(i).get().get(row)
              : dated.listing().map(listing -> listed(trait, listing)).orElse(Trait.BLANK);
    }
    HedonicSale sale =
        new HedonicSale(
            dated.month(),
            pass.price(row),
            msrp,
            pass.mileage(row),
            dated.cohort(),
            pass.vin(row),
            Arrays.asList(levels));
    pass.requireBuilt(dated, row);
    return sale;
  }

  private static String listed(Trait trait, PriceList.Listing listing) {
    String level = listing.features().get(TraitColumns.feature(trait).orElseThrow().index());
    return level.equals(Feature.UNKNOWN) ? Trait.BLANK : Trait.level(level);
  }
}
