package recoup.commands;

import java.util.ArrayList;
import java.util.List;
import recoup.base.Words;
import recoup.call.About;
import recoup.call.Catalogue;

/** What Help and About say. */
final class HelpText {
  private HelpText() {}

  static String help() {
    List<String> parts = new ArrayList<>();
    parts.add(
        "Click a cell of a table that has a header row, and choose a Fit command. The model goes on"
            + " a new sheet, with formulas to try. No command changes your cells.");
    parts.add("COMMANDS");
    Command.all().forEach(command -> parts.add(command.title() + "\n" + command.tip()));
    parts.add(
        "FUNCTIONS\n"
            + "Arguments in square brackets may be left out. The function wizard describes each.");
    Catalogue.functions()
        .forEach(function -> parts.add(function.signature() + "\n" + function.description()));
    parts.add("The manual is in " + Bundle.folder().resolve("docs") + "; start with first-fit.md.");
    return String.join("\n\n", parts);
  }

  static String about() {
    return Words.format(
        "%s\n\nInstalled in %s\nJava (%s) is in %s, and may use %s MB.",
        About.describe(),
        Bundle.folder(),
        System.getProperty("os.arch"),
        System.getProperty("java.home"),
        Runtime.getRuntime().maxMemory() >> 20);
  }
}
