/** The sheets of {@code allowance.xlsx}. */
@NullMarked
package recoup.templates.allowance;

import org.jspecify.annotations.NullMarked;
