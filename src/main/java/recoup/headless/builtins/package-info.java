/** Excel's own functions and operators, where POI lacks them or gets them wrong. */
@NullMarked
package recoup.headless.builtins;

import org.jspecify.annotations.NullMarked;
