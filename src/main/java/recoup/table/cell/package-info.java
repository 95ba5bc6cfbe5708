/** One cell's value, and numbers and dates written as text. */
@NullMarked
package recoup.table.cell;

import org.jspecify.annotations.NullMarked;
