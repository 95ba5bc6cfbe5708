/** Loss given default from any drivers. */
@NullMarked
package recoup.model.lgd;

import org.jspecify.annotations.NullMarked;
