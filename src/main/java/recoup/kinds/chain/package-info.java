/** The LGD chain, and Model III alone: their options, model tables and scoring. */
@NullMarked
package recoup.kinds.chain;

import org.jspecify.annotations.NullMarked;
