package recoup.table.grid;

import java.util.List;

/**
 * Rows that follow one another in a source, and that one thread works on together.
 *
 * @param first the first row's place as its user would count it, from 1
 */
public record RowBatch(long first, List<Object[]> rows) {}
