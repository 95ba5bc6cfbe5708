/** Tables: headers, the roles of their columns, and their rows. */
@NullMarked
package recoup.table;

import org.jspecify.annotations.NullMarked;
