/**
 * Tests a model on rows that it has not seen. It gives finished figures, and knows nothing of
 * pages.
 */
@NullMarked
package recoup.report.study;

import org.jspecify.annotations.NullMarked;
