/** The models that a template is filled with, and sample rows that suit them. */
@NullMarked
package recoup.templates.given;

import org.jspecify.annotations.NullMarked;
