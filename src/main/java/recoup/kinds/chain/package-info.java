/** The LGD chain, and Model III alone: their panels, options, model tables and scoring. */
@NullMarked
package recoup.kinds.chain;

import org.jspecify.annotations.NullMarked;
