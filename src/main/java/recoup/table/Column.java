package recoup.table;

/**
 * The column that serves a role.
 *
 * @param index its position, from 0
 */
public record Column(Role role, String header, int index, Notation notation) {}
