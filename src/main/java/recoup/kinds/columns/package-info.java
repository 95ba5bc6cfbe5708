/** Roles that several kinds share, and checks of their columns' units and zeros. */
@NullMarked
package recoup.kinds.columns;

import org.jspecify.annotations.NullMarked;
