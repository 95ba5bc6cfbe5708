/** Calculates workbooks and formulas on Apache POI, with no spreadsheet program. */
@NullMarked
package recoup.headless;

import org.jspecify.annotations.NullMarked;
