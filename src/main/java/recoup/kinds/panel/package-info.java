/** Reads loan panels: tables with headers, and Fannie Mae's and Freddie Mac's files. */
@NullMarked
package recoup.kinds.panel;

import org.jspecify.annotations.NullMarked;
