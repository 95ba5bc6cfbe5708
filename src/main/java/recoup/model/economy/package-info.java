/** Economic series, their history, and the scenarios that continue it. */
@NullMarked
package recoup.model.economy;

import org.jspecify.annotations.NullMarked;
