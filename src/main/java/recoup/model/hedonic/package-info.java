/** The hedonic model of vehicle prices, and its forecasts. */
@NullMarked
package recoup.model.hedonic;

import org.jspecify.annotations.NullMarked;
