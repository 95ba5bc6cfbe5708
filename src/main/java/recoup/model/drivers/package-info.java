/** A loan's risk drivers, and the sums of their terms that the LGD and default models share. */
@NullMarked
package recoup.model.drivers;

import org.jspecify.annotations.NullMarked;
