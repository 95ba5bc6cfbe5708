/** The worksheet functions. Their annotations are the only catalogue, for every host. */
@NullMarked
package recoup.functions;

import org.jspecify.annotations.NullMarked;
