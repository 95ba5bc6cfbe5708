/** A small vocabulary for workbooks: pages, inputs, tables, charts and checks. */
@NullMarked
package recoup.layout;

import org.jspecify.annotations.NullMarked;
