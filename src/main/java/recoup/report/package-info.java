/** Writes a model's validation report from the finished figures of {@code recoup.report.study}. */
@NullMarked
package recoup.report;

import org.jspecify.annotations.NullMarked;
