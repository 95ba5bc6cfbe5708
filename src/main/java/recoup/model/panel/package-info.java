/** Monthly loan records by account: their states, their defaults and what is held out of a fit. */
@NullMarked
package recoup.model.panel;

import org.jspecify.annotations.NullMarked;
