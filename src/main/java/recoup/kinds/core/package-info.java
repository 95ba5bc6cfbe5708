/** What every kind of model must provide, and the sections that all their tables share. */
@NullMarked
package recoup.kinds.core;

import org.jspecify.annotations.NullMarked;
