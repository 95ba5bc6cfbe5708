/** What a command asks and tells its user, described apart from any window. */
@NullMarked
package recoup.commands.dialog;

import org.jspecify.annotations.NullMarked;
