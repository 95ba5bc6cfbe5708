/** The sheets and formulas that several workbooks share. */
@NullMarked
package recoup.templates.parts;

import org.jspecify.annotations.NullMarked;
