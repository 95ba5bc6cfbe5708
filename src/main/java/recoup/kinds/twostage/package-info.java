/** The two-stage LGD's tables. */
@NullMarked
package recoup.kinds.twostage;

import org.jspecify.annotations.NullMarked;
