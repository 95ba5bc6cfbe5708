/** The risk index's spec and metrics tables. */
@NullMarked
package recoup.kinds.riskindex;

import org.jspecify.annotations.NullMarked;
