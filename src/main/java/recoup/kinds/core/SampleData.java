package recoup.kinds.core;

import java.util.function.BiFunction;
import recoup.table.grid.CellSource;

/**
 * Synthetic data that {@code recoup sample} writes.
 *
 * @param usualRows enough rows for a good fit
 * @param draw makes the table from a number of rows and a seed
 */
public record SampleData(String name, long usualRows, BiFunction<Long, Long, CellSource> draw) {}
