/** Tables in CSV and xlsx files. */
@NullMarked
package recoup.table.file;

import org.jspecify.annotations.NullMarked;
