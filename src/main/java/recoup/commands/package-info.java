/** What the ribbon and the menu do, written once against {@link recoup.commands.Spreadsheet}. */
@NullMarked
package recoup.commands;

import org.jspecify.annotations.NullMarked;
