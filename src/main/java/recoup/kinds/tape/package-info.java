/** A loan tape's columns, and the drivers that they give or imply. */
@NullMarked
package recoup.kinds.tape;

import org.jspecify.annotations.NullMarked;
