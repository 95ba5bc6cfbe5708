/** The collateral index's tables. */
@NullMarked
package recoup.kinds.depreciation;

import org.jspecify.annotations.NullMarked;
