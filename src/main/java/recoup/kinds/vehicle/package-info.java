/** Reads vehicles from tables, blocks of labels and text. */
@NullMarked
package recoup.kinds.vehicle;

import org.jspecify.annotations.NullMarked;
