/** The sheets that commands add, described apart from any host. */
@NullMarked
package recoup.commands.sheet;

import org.jspecify.annotations.NullMarked;
