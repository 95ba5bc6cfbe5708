/** From a panel of loans to their states, the three periods and the three models. */
@NullMarked
package recoup.model.lgd.chain;

import org.jspecify.annotations.NullMarked;
