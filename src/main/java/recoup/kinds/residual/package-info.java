/** Residual value models: their tables of sales, economy and vehicles, and their model table. */
@NullMarked
package recoup.kinds.residual;

import org.jspecify.annotations.NullMarked;
