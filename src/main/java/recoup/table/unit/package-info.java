/** The units that a header can name, and their conversion. */
@NullMarked
package recoup.table.unit;

import org.jspecify.annotations.NullMarked;
