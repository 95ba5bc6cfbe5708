/** Seeded synthetic data. A seed gives the same rows on every machine. */
@NullMarked
package recoup.sample;

import org.jspecify.annotations.NullMarked;
