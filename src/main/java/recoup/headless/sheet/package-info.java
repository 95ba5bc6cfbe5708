/** A workbook's sheets and formulas, as the calculation and Excel's own functions see them. */
@NullMarked
package recoup.headless.sheet;

import org.jspecify.annotations.NullMarked;
