package recoup.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Options;
import recoup.table.unit.Heading;

/**
 * The roles whose option is one value for every row, as in {@code date=2023-06}. Each has a column
 * at a position past any real one, where every {@link Row} finds the value.
 */
final class RoleValues {
  static final int FIRST_POSITION = 1 << 20;

  private final Map<Role, Column> columns = new LinkedHashMap<>();
  private final List<Object> values = new ArrayList<>();

  /** Takes the options of these roles, which name no header, if they read as numbers or dates. */
  RoleValues(List<Role> roles, Options options) {
    for (Role role : roles) {
      Object value = options.get(role.name()).cell();
      Notation notation =
          Notation.ofColumn(
              Grid.single(value), 0, Heading.of(role.name()).conversion(role.measure()), options);
      if (!role.text()
          && (role.isDate()
              ? notation.date(value).isPresent()
              : !Double.isNaN(notation.number(value)) || notation.date(value).isPresent())) {
        columns.put(
            role,
            new Column(
                role, "the option " + role.name(), FIRST_POSITION + values.size(), notation));
        values.add(value);
      }
    }
  }

  Optional<Column> column(Role role) {
    return Optional.ofNullable(columns.get(role));
  }

  Object at(int position) {
    return values.get(position - FIRST_POSITION);
  }

  void note(FitLog log) {
    columns.forEach(
        (role, column) ->
            log.note(
                Words.format(
                    "The option %s=%s names no column, so every row takes that value.",
                    role.name(), Cells.text(at(column.index())))));
  }
}
