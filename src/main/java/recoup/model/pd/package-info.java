/** The monthly chances of default and of prepayment. */
@NullMarked
package recoup.model.pd;

import org.jspecify.annotations.NullMarked;
