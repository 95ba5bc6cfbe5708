/** Reads and writes tables of economic series. */
@NullMarked
package recoup.kinds.economy;

import org.jspecify.annotations.NullMarked;
