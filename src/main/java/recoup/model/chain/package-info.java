/** The three chained LGD models, and the studies that choose their periods. */
@NullMarked
package recoup.model.chain;

import org.jspecify.annotations.NullMarked;
