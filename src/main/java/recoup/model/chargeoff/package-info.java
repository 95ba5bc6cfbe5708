/** The LGD of charged-off balances, which is Model III of the chain. */
@NullMarked
package recoup.model.chargeoff;

import org.jspecify.annotations.NullMarked;
