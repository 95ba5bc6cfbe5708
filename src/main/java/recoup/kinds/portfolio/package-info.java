/** What the summaries of a whole portfolio share: groups, and counts of what was left out. */
@NullMarked
package recoup.kinds.portfolio;

import org.jspecify.annotations.NullMarked;
