/** The collateral index's tables. */
@NullMarked
package recoup.kinds.collateral;

import org.jspecify.annotations.NullMarked;
