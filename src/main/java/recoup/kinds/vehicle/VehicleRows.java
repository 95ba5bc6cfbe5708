package recoup.kinds.vehicle;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import recoup.base.Failure;
import recoup.kinds.columns.Roles;
import recoup.kinds.columns.VehicleYear;
import recoup.model.residual.ResidualModel;
import recoup.model.vehicle.MakeModel;
import recoup.model.vehicle.Vehicle;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;

/** Reads vehicles from the rows of a table. A missing cell counts as not given. */
public final class VehicleRows {
  public static final Field BLANK = Field.of("A blank", Cells.BLANK);

  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final FeatureColumns features;
  private final TraitColumns traits;
  private final Function<Row, MakeModel> names;

  /**
   * Finds the columns.
   *
   * @param roles the table's role for each of those that a vehicle has
   * @param model says which features are read
   */
  public VehicleRows(Table table, UnaryOperator<Role> roles, ResidualModel model) {
    for (Role role : VehicleText.ROLES) {
      if (!SaleRoles.TRAITS.contains(role)
          && !role.equals(Roles.MODEL_YEAR)
          && !role.equals(VehicleYear.REGISTRATION)) {
        table
            .optionalColumn(roles.apply(role))
            .ifPresent(column -> columns.put(role.name(), column));
      }
    }
    if (VehicleYear.isIn(table)) {
      VehicleYear year = VehicleYear.of(table);
      columns.put(
          (year.isRegistration() ? VehicleYear.REGISTRATION : Roles.MODEL_YEAR).name(),
          year.column());
    } else if (!has(SaleRoles.VIN)) {
      throw table.lacks("model_year or vin", Roles.MODEL_YEAR);
    }
    this.traits = new TraitColumns(table, model.traits());
    this.features = new FeatureColumns(table, model::reads);
    Column make = columns.get(Roles.MAKE.name());
    Column name = columns.get(Roles.MODEL.name());
    this.names =
        Memo.of(
            Stream.of(make, name).filter(Objects::nonNull).toList(),
            row -> new MakeModel(field(row, make).text(), field(row, name).text()));
  }

  /** A row's cell of a column; blank if it is missing, or if there is no such column. */
  public static Field field(Row row, @Nullable Column column) {
    return column == null || (row.cell(column.index()) instanceof String && row.isMissing(column))
        ? BLANK
        : row.field(column);
  }

  public boolean has(Role role) {
    return columns.containsKey(role.name());
  }

  public List<Column> columns() {
    return Stream.of(columns.values(), features.columns(), traits.columns())
        .flatMap(Collection::stream)
        .toList();
  }

  /** The row's vehicle. A role's field in {@code instead} takes the place of its column. */
  public Vehicle read(Row row, Map<Role, Field> instead) {
    for (Column column : features.columns()) {
      if (row.cell(column.index()) instanceof Failure) {
        row.field(column).cell(); // the error comes back out
      }
    }
    return VehicleText.vehicle(
        () -> names.apply(row),
        role -> {
          Field given = instead.isEmpty() ? null : instead.get(role);
          return given != null ? given : field(row, columns.get(role.name()));
        },
        features.read(row, List.of()),
        traits.read(row));
  }
}
