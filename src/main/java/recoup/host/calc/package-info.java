/** The part that only LibreOffice Calc runs, through UNO. */
@NullMarked
package recoup.host.calc;

import org.jspecify.annotations.NullMarked;
