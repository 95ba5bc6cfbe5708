/** The tables of the default and prepayment model. */
@NullMarked
package recoup.kinds.pd;

import org.jspecify.annotations.NullMarked;
