package recoup.host.calc;

import com.google.common.xml.XmlEscapers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import recoup.commands.Command;

/** Calc's menu and toolbar, as the configuration file {@code Addons.xcu}. */
final class Menus {
  private static final String CONTEXT =
      property("Context", "com.sun.star.sheet.SpreadsheetDocument");

  private Menus() {}

  static String addons() {
    String images = Command.all().stream().map(Menus::image).collect(Collectors.joining());
    String menu = property("Title", "~Recoup") + CONTEXT + node("Submenu", entries("..."));
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<oor:component-data xmlns:oor=\"http://openoffice.org/2001/registry\""
        + " oor:name=\"Addons\" oor:package=\"org.openoffice.Office\">\n"
        + node(
            "AddonUI",
            node("OfficeMenuBar", item("recoup", menu))
                + node("OfficeToolBar", item("recoup", entries("")))
                + node("Images", images))
        + "</oor:component-data>\n";
  }

  private static String image(Command command) {
    String file = "%origin%/icons/" + command.icon();
    String sizes =
        property("ImageSmallURL", file + "-16.png") + property("ImageBigURL", file + ".png");
    return item(
        "recoup." + command.id(),
        property("URL", Dispatcher.PROTOCOL + command.id()) + node("UserDefinedImages", sizes));
  }

  /** The commands, with a line between groups. Calc orders entries by their names. */
  private static String entries(String markOfDialog) {
    List<String> entries = new ArrayList<>();
    for (List<Command> group : Command.byGroup().values()) {
      if (!entries.isEmpty()) {
        entries.add(property("URL", "private:separator"));
      }
      for (Command command : group) {
        entries.add(
            property("URL", Dispatcher.PROTOCOL + command.id())
                + property("Title", command.title() + (command.asks() ? markOfDialog : ""))
                + property("Target", "_self"));
      }
    }
    return IntStream.range(0, entries.size())
        .mapToObj(i -> item("m" + (100 + i), entries.get(i) + CONTEXT))
        .collect(Collectors.joining());
  }

  private static String node(String name, String content) {
    return "<node oor:name=\"" + name + "\">\n" + content + "</node>\n";
  }

  private static String item(String name, String content) {
    return "<node oor:name=\"" + name + "\" oor:op=\"replace\">\n" + content + "</node>\n";
  }

  private static String property(String name, String value) {
    String escaped = XmlEscapers.xmlContentEscaper().escape(value);
    return "<prop oor:name=\"" + name + "\"><value>" + escaped + "</value></prop>\n";
  }
}
