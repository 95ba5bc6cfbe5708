/** Fits the hedonic model to sales. */
@NullMarked
package recoup.model.hedonic.fit;

import org.jspecify.annotations.NullMarked;
