/** The composite risk index of Daniel Brockman (2014). */
@NullMarked
package recoup.model.riskindex;

import org.jspecify.annotations.NullMarked;
