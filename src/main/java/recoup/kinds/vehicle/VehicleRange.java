package recoup.kinds.vehicle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.base.Quantity;
import recoup.model.residual.ResidualModel;
import recoup.model.vehicle.Vehicle;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** A {@code vehicle} argument: a table, a block of labels and values, or cells of text. */
public final class VehicleRange {
  private static final int ROWS_SEARCHED = 30;

  private final Grid items;
  private final Function<Field, Vehicle> reader;
  private @Nullable Object lastItem;
  private @Nullable Vehicle lastVehicle;

  private VehicleRange(Grid items, Function<Field, Vehicle> reader) {
    this.items = items;
    this.reader = reader;
  }

  /** Works out which of the three forms the cells have. */
  public static VehicleRange of(Grid cells, ResidualModel model) {
    if (cells.isSingle() || top(cells).flatMap(Arrays::stream).noneMatch(VehicleRange::isLabel)) {
      return new VehicleRange(cells, item -> VehicleText.parse(item, model.traits()));
    }
    if (isBlock(cells)) {
      return new VehicleRange(Grid.single(1), any -> VehicleText.ofBlock(cells, model.traits()));
    }
    Table table =
        Table.byHeaders(cells, TraitColumns.roles(VehicleText.ROLES, model.traits()), Options.NONE);
    VehicleRows columns = new VehicleRows(table, role -> role, model);
    if (!columns.has(SaleRoles.MILEAGE)) {
      Distance.refuseUnreadOdometer(table.header().names());
    }
    int header = (int) table.header().row();
    if (header == cells.rows()) {
      throw Failure.value(
          "The vehicle table has no rows under its header; select the data as well.");
    }
    Object[][] items = new Object[cells.rows() - header][1];
    List<Row> rows = new ArrayList<>();
    table.forEach(
        row -> {
          items[(int) row.number() - header - 1][0] = rows.size();
          rows.add(row);
        });
    return new VehicleRange(
        Grid.of(items),
        item -> {
          if (item.isBlank()) {
            throw item.wrongKind("a vehicle");
          }
          return columns.read(rows.get(item.integer(Quantity.COUNT)), Map.of());
        });
  }

  /** A cell for each vehicle, blank where there is none, to broadcast with other arguments. */
  public Grid items() {
    return items;
  }

  /** The vehicle of one of the {@link #items}. Asked for many dates, it is read once. */
  public Vehicle get(Field item) {
    if (lastVehicle == null || !item.cell().equals(lastItem)) {
      lastVehicle = reader.apply(item);
      lastItem = item.cell();
    }
    return lastVehicle;
  }

  /** Two columns, with several labels down the first, or with one label beside its value. */
  private static boolean isBlock(Grid cells) {
    if (cells.columns() != 2) {
      return false;
    }
    List<Object[]> rows = top(cells).filter(row -> !Cells.allBlank(row)).toList();
    Object[] last = rows.get(rows.size() - 1);
    return rows.stream().filter(row -> isLabel(row[0])).count() > 1
        || (isLabel(last[0]) && !isLabel(last[1]));
  }

  private static Stream<Object[]> top(Grid cells) {
    return IntStream.range(0, Math.min(cells.rows(), ROWS_SEARCHED)).mapToObj(cells::line);
  }

  private static boolean isLabel(Object cell) {
    return cell instanceof String text
        && !text.isEmpty()
        && !text.contains("=")
        && VehicleText.role(text).isPresent();
  }
}
