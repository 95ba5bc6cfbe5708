/** The layout of a model table. */
@NullMarked
package recoup.table.model;

import org.jspecify.annotations.NullMarked;
