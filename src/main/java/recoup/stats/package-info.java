/** Statistics with no idea of vehicles or loans. */
@NullMarked
package recoup.stats;

import org.jspecify.annotations.NullMarked;
