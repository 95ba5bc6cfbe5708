/**
 * Every kind of model, found by its name or loaded from its table, and the scoring of a portfolio.
 */
@NullMarked
package recoup.kinds;

import org.jspecify.annotations.NullMarked;
