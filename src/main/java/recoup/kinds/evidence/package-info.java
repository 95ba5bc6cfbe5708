/** The plain data in which a kind of model gives its part of a validation report. */
@NullMarked
package recoup.kinds.evidence;

import org.jspecify.annotations.NullMarked;
