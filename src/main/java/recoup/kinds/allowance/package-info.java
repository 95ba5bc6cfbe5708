/** From a loan tape to an allowance: its columns, its models and its tables. */
@NullMarked
package recoup.kinds.allowance;

import org.jspecify.annotations.NullMarked;
