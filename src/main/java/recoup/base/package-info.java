/** What every layer shares: failures with reasons, units, names and sources of rows. */
@NullMarked
package recoup.base;

import org.jspecify.annotations.NullMarked;
