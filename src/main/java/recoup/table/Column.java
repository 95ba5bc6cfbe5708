package recoup.table;

import java.util.Optional;
import recoup.table.grid.Notation;

/**
 * The column that serves a role.
 *
 * @param index its position, from 0
 */
public record Column(Role role, String header, int index, Notation notation) {
  /** Whether it stands for an option's one value, and is not in the table. */
  public boolean isOneValue() {
    return index >= RoleValues.FIRST_POSITION;
  }

  /** How its unit was converted, or what it was taken to be. */
  public Optional<String> unitNote() {
    return isOneValue() ? Optional.empty() : notation.conversion().note(header);
  }
}
