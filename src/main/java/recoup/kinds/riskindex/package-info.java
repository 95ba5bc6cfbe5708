/** The risk index's spec, metrics and fitted model, as tables. */
@NullMarked
package recoup.kinds.riskindex;

import org.jspecify.annotations.NullMarked;
