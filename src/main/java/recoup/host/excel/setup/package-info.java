/** What {@code setup.cmd} runs: the checks before installing in Excel, and Jinx's settings. */
@NullMarked
package recoup.host.excel.setup;

import org.jspecify.annotations.NullMarked;
