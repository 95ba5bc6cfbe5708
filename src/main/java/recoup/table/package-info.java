/** Cells, headers, options and model tables, wherever they come from. */
@NullMarked
package recoup.table;

import org.jspecify.annotations.NullMarked;
