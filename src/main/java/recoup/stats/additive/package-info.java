/** Sums of named terms, each shrunk by a variance that the data choose. */
@NullMarked
package recoup.stats.additive;

import org.jspecify.annotations.NullMarked;
