package recoup.host.excel;

import com.google.common.collect.ImmutableMap;
import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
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
              xml.append("<group id=\"recoup_%s\" label=\"%s\">\n".formatted(group, group));
              commands.forEach(command -> xml.append(button(command)));
              xml.append("</group>\n");
            });
    return xml.append("</tab></tabs></ribbon>\n</customUI>\n").toString();
  }

  private static String button(Command command) {
    return ImmutableMap.of(
            "id",
            "recoup_" + command.id(),
            "label",
            command.label(),
            "screentip",
            command.title(),
            "supertip",
            command.tip(),
            "size",
            "large",
            "image",
            "recoup/icons/" + command.id() + ".png",
            "onAction",
            "recoup." + command.id())
        .entrySet()
        .stream()
        .map(e -> e.getKey() + "=\"" + XmlEscapers.xmlAttributeEscaper().escape(e.getValue()) + '"')
        .collect(Collectors.joining(" ", "  <button ", "/>\n"));
  }
}
