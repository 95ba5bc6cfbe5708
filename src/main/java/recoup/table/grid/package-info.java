/** Sources of cells, how their columns are written, and named cells such as options. */
@NullMarked
package recoup.table.grid;

import org.jspecify.annotations.NullMarked;
