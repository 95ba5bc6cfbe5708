/** Each kind of model between its tables and its engine: data in, model table out, and back. */
@NullMarked
package recoup.kinds;

import org.jspecify.annotations.NullMarked;
