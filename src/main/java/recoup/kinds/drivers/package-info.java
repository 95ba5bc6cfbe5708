/** Reads the drivers of the credit models, and stores their terms. */
@NullMarked
package recoup.kinds.drivers;

import org.jspecify.annotations.NullMarked;
