/** Residual value forecasts, after Hughes, Malone, Brisson and Vogan (2016). */
@NullMarked
package recoup.model.residual;

import org.jspecify.annotations.NullMarked;
