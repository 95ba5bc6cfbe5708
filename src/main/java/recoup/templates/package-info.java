/** The template workbooks, each described in the vocabulary of {@code layout}. */
@NullMarked
package recoup.templates;

import org.jspecify.annotations.NullMarked;
