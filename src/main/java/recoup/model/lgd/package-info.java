/** Loss given default: Wagner's two-stage model (2013), and Ojha and Aggarwal's chain. */
@NullMarked
package recoup.model.lgd;

import org.jspecify.annotations.NullMarked;
