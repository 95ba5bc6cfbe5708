package recoup.kinds.columns;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;

/**
 * A further column that a user chose by name: see {@link NamedColumns}.
 *
 * @param name its header in the data that were fitted
 * @param numeric whether it holds numbers, rather than text
 * @param unit the word that follows its numbers, as in "74 bhp"; empty if none does
 */
public record NamedColumn(String name, boolean numeric, String unit) {
  /** Among a table's roles, this finds the column, and lets an option name it or give its value. */
  public Role role() {
    Role role = Role.of(name, "a further column that the model was fitted on");
    return numeric ? role : role.asText();
  }

  /**
   * Reads a numeric column, in a table that has its {@link #role}. A blank is NaN. Any other cell
   * that is not a number makes its row unusable: a fit counts that row, and scoring gives an error.
   */
  public ToDoubleFunction<Row> numbers(Table table) {
    Column column = table.column(role());
    return row -> {
      if (row.isMissing(column)) {
        return Double.NaN;
      }
      double x = column.notation().number(withoutUnit(row.field(column).cell()));
      if (Double.isNaN(x)) {
        throw row.unusable(
            column, unit.isEmpty() ? "is not a number" : "is not a number of " + unit);
      }
      return x;
    };
  }

  /** Reads a text column, trimmed. A blank is empty. Compare two texts by {@code Names.key}. */
  public Function<Row, String> texts(Table table) {
    Column column = table.column(role());
    return row -> row.text(column);
  }

  private Object withoutUnit(Object cell) {
    return !unit.isEmpty()
            && cell instanceof String text
            && ColumnProfile.unitOf(text).equalsIgnoreCase(unit)
        ? ColumnProfile.withoutUnit(text)
        : cell;
  }
}
