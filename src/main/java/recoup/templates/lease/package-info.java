/** The sheets of the two lease workbooks, each written for the model that it is given. */
@NullMarked
package recoup.templates.lease;

import org.jspecify.annotations.NullMarked;
