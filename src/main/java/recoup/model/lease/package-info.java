/** Lease pricing, after the case study in Hughes, Malone, Brisson and Vogan (2016). */
@NullMarked
package recoup.model.lease;

import org.jspecify.annotations.NullMarked;
