/** The terms of the residual value equations, and their values for a vehicle. */
@NullMarked
package recoup.model.residual.equation;

import org.jspecify.annotations.NullMarked;
