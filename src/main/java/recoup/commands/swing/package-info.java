/** The dialogs, which are the same in Excel and in Calc. */
@NullMarked
package recoup.commands.swing;

import org.jspecify.annotations.NullMarked;
