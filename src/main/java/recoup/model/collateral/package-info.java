/** The collateral index published by Visible Equity (2016). */
@NullMarked
package recoup.model.collateral;

import org.jspecify.annotations.NullMarked;
