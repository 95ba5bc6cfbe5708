/** The two-stage LGD of secured loans. */
@NullMarked
package recoup.model.twostage;

import org.jspecify.annotations.NullMarked;
