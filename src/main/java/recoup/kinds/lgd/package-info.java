/** The tables of the LGD with any drivers. */
@NullMarked
package recoup.kinds.lgd;

import org.jspecify.annotations.NullMarked;
