package recoup.kinds.lease;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.kinds.portfolio.ReasonCounts;
import recoup.kinds.residual.ForecastInputs;
import recoup.kinds.residual.Forecaster;
import recoup.kinds.vehicle.VehicleRange;
import recoup.model.economy.Economy;
import recoup.model.residual.Forecast;
import recoup.model.residual.ResidualModel;
import recoup.model.vehicle.Usage;
import recoup.model.vehicle.Vehicle;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;

/**
 * A residual guide: each vehicle starts with its mileage, or else new, and is driven an allowance.
 * A cell is its value at the end of a term, over its MSRP.
 */
public final class ResidualGuide {
  private static final int MOST_ROWS = Grid.MAX_ROWS;

  private final ResidualModel model;
  private final Economy economy;
  private final int start;
  private final List<Integer> terms;
  private final List<Usage> allowances;

  /** Blank terms and allowances are passed over. */
  public ResidualGuide(
      ResidualModel model,
      Economy economy,
      Field start,
      List<Field> terms,
      List<Field> allowances) {
    this.model = model;
    this.economy = economy;
    this.start = Months.of(start.month());
    this.terms = given(terms).stream().map(term -> term.integer(Quantity.TERM)).toList();
    this.allowances =
        given(allowances).stream().map(miles -> ForecastInputs.usage(miles).orElseThrow()).toList();
    if (this.terms.stream().noneMatch(term -> model.isReached(economy, this.start + term))) {
      Forecaster.requireReach(model, economy, this.start + Collections.max(this.terms));
    }
  }

  /** A header, then a row for each vehicle and allowance. A bad vehicle fails alone. */
  public Grid of(VehicleRange vehicles) {
    Grid items = vehicles.items().withoutBlankEnd();
    if ((long) items.rows() * items.columns() * allowances.size() >= MOST_ROWS) {
      throw Failure.num("The guide would not fit a sheet; give fewer vehicles or allowances.");
    }
    List<Object> header = new ArrayList<>(List.of("vehicle", "allowance"));
    header.addAll(terms);
    header.addAll(List.of("msrp", "error_reason", "caution"));
    List<List<?>> rows = new ArrayList<>(List.of(header));
    items.stream()
        .map(cell -> Field.of("vehicles", cell))
        .forEach(
            item ->
                allowances.forEach(
                    usage -> rows.add(item.isBlank() ? List.of() : row(vehicles, item, usage))));
    return Grid.ofRows(rows);
  }

  private List<Object> row(VehicleRange vehicles, Field item, Usage usage) {
    Object allowance = usage.path() == Usage.Path.ALLOWANCE ? usage.allowance() : usage.label();
    List<Object> cells = new ArrayList<>(List.of(Cells.BLANK, allowance));
    try {
      Vehicle given = vehicles.get(item);
      String year = given.modelYear().isPresent() ? given.modelYear().getAsInt() + " " : "";
      cells.set(0, given.name().isBlank() ? given.vin() : year + given.name());
      Vehicle vehicle = given.withOdometer(given.mileage().orElse(0), start);
      List<Forecast> forecasts =
          terms.stream()
              .map(term -> model.forecast(vehicle, start + term, economy, Optional.of(usage)))
              .toList();
      Forecast last = forecasts.get(terms.indexOf(Collections.max(terms)));
      cells.addAll(forecasts.stream().map(f -> f.ptm(OptionalDouble.empty())).toList());
      if (given.name().isBlank()) {
        cells.set(0, last.valuation().cohort().toString());
      }
      cells.addAll(List.of(last.msrp().orElseThrow(), Cells.BLANK, cautions(forecasts)));
    } catch (Failure failure) {
      cells.addAll(Collections.nCopies(terms.size(), failure));
      cells.addAll(List.of(Cells.BLANK, failure.reason()));
    }
    return cells;
  }

  /** One caution of each kind, since the terms' would otherwise differ only in a number. */
  private static String cautions(List<Forecast> forecasts) {
    Set<String> kinds = new LinkedHashSet<>();
    return forecasts.stream()
        .flatMap(forecast -> forecast.cautions().stream())
        .filter(text -> kinds.add(ReasonCounts.kind(text)))
        .collect(Collectors.joining("; "));
  }

  private static List<Field> given(List<Field> cells) {
    List<Field> filled = cells.stream().filter(cell -> !cell.isBlank()).toList();
    if (filled.isEmpty()) {
      throw cells.get(0).wrongKind("one number or more");
    }
    return filled;
  }
}
