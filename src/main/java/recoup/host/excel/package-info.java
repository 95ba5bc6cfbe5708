/** The part that only Excel runs, through Jinx. */
@NullMarked
package recoup.host.excel;

import org.jspecify.annotations.NullMarked;
