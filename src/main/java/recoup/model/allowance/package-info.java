/** A loan's expected credit loss over its life, in weighted scenarios. */
@NullMarked
package recoup.model.allowance;

import org.jspecify.annotations.NullMarked;
