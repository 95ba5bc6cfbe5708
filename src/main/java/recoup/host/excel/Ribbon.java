package recoup.host.excel;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import recoup.base.Names;
import recoup.commands.Command;

/** Excel's Recoup tab. The build writes it into the jar, where {@code jinx.ini} looks for it. */
public final class Ribbon {
  private Ribbon() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(args[0]), xml());
  }

  static String xml() {
    StringBuilder xml =
        new StringBuilder(
            """
            <customUI xmlns="http://schemas.microsoft.com/office/2006/01/customui" loadImage="jinx.loadImage">
            <ribbon><tabs><tab id="recoup" label="Recoup">
            """);
    Command.byGroup()
        .forEach(
            (group, commands) -> {
              String id = Names.key(group);
              xml.append("<group id=\"recoup_%s\" label=\"%s\">\n".formatted(id, group));
              commands.forEach(command -> xml.append(button(command)));
              xml.append("</group>\n");
            });
    return xml.append("</tab></tabs></ribbon>\n</customUI>\n").toString();
  }

  private static String button(Command command) {
    UnaryOperator<String> escaped = XmlEscapers.xmlAttributeEscaper()::escape;
    return ("  <button id=\"recoup_%s\" label=\"%s\" screentip=\"%s\" supertip=\"%s\""
            + " size=\"large\" image=\"recoup/icons/%s.png\" onAction=\"recoup.%1$s\"/>\n")
        .formatted(
            command.id(),
            escaped.apply(command.label()),
            escaped.apply(command.title()),
            escaped.apply(command.tip()),
            command.icon());
  }
}
