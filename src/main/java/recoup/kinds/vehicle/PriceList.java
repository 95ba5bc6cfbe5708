package recoup.kinds.vehicle;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.columns.Roles;
import recoup.model.vehicle.Cohort;
import recoup.model.vehicle.Feature;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.VehicleCatalogue;
import recoup.stats.Percentiles;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.Options;

/** An outside catalogue of MSRPs and features by year, make and model, for sales that lack them. */
public final class PriceList {
  /** The median MSRP and the commonest levels of one year, make and model. */
  public record Listing(int year, OptionalDouble msrp, List<String> features) {}

  private record Line(Cohort cohort, OptionalDouble msrp, List<String> features) {}

  private static final ImmutableList<Role> ROLES =
      SaleRoles.withFeatures(Roles.MODEL_YEAR, Roles.MAKE, Roles.MODEL, SaleRoles.MSRP);

  private final Map<MakeModel, NavigableMap<Integer, Listing>> listings = new HashMap<>();
  private final boolean hasMsrp;

  /**
   * Reads a catalogue. A row with an MSRP under {@code minMsrp} is no list price, and is counted.
   */
  public PriceList(CellSource source, Options notation, double minMsrp, FitLog log) {
    Table table = Table.byHeaders(source, ROLES, notation);
    Column year = table.column(Roles.MODEL_YEAR);
    Column make = table.column(Roles.MAKE);
    Column model = table.column(Roles.MODEL);
    Optional<Column> msrp = table.optionalColumn(SaleRoles.MSRP);
    FeatureColumns features = new FeatureColumns(table, Feature::isBuiltIn);
    this.hasMsrp = msrp.isPresent();
    msrp.flatMap(Column::unitNote).ifPresent(note -> log.note("In the catalogue, " + note));
    Map<Cohort, List<Line>> lines = new HashMap<>();
    FitLog own = new FitLog();
    table
        .rows(
            row ->
                new Line(
                    new Cohort(
                        new MakeModel(row.text(make), row.text(model)),
                        (int) row.number(year, Quantity.YEAR)),
                    msrp.map(column -> OptionalDouble.of(row.number(column, Quantity.POSITIVE)))
                        .orElse(OptionalDouble.empty()),
                    features.read(row, List.of())))
        .read(
            own,
            line -> {
              if (line.cohort().name().isBlank()) {
                own.drop("make and model are missing");
              } else if (line.msrp().orElse(minMsrp) < minMsrp) {
                own.drop("msrp is under the option min_catalogue_msrp");
              } else {
                own.use();
                lines.computeIfAbsent(line.cohort(), any -> new ArrayList<>()).add(line);
              }
            });
    own.requireMostRowsUsable();
    for (FitLog.Dropped rows : own.dropped()) {
      String count = Words.count(rows.rows(), "row");
      log.note("Of the catalogue, " + count + " left out: " + rows.reason() + ".");
    }
    lines.forEach(
        (cohort, all) ->
            listings
                .computeIfAbsent(cohort.name(), any -> new TreeMap<>())
                .put(cohort.modelYear(), listing(cohort, all)));
  }

  public boolean hasMsrp() {
    return hasMsrp;
  }

  /** The listing of the model year, or else of the nearest within three. */
  public Optional<Listing> find(Cohort cohort) {
    return Optional.ofNullable(listings.get(cohort.name()))
        .flatMap(years -> VehicleCatalogue.nearest(years, cohort.modelYear()))
        .map(Map.Entry::getValue);
  }

  private static Listing listing(Cohort cohort, List<Line> lines) {
    Percentiles msrps = new Percentiles();
    lines.forEach(line -> line.msrp().ifPresent(msrps::add));
    return new Listing(
        cohort.modelYear(),
        msrps.count() == 0 ? OptionalDouble.empty() : OptionalDouble.of(msrps.at(0.5)),
        Feature.ALL.stream().map(feature -> commonest(lines, feature)).toList());
  }

  private static String commonest(List<Line> lines, Feature feature) {
    Multiset<String> levels = HashMultiset.create();
    lines.forEach(line -> levels.add(line.features().get(feature.index())));
    levels.setCount("", 0);
    return levels.elementSet().stream()
        .sorted()
        .max(Comparator.comparingInt(levels::count))
        .orElse("");
  }
}
