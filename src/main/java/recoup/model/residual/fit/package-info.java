/** Fits and validates the residual value models from a stream of sales. */
@NullMarked
package recoup.model.residual.fit;

import org.jspecify.annotations.NullMarked;
