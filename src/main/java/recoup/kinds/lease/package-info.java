/** Lease quotes, residual guides and lease books, from cells to their engines and back. */
@NullMarked
package recoup.kinds.lease;

import org.jspecify.annotations.NullMarked;
