/** The rules that every worksheet function follows, and the catalogue that hosts read. */
@NullMarked
package recoup.call;

import org.jspecify.annotations.NullMarked;
