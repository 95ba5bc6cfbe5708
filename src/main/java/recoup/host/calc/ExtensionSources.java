package recoup.host.calc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;

/**
 * Writes the parts of the Calc extension that come from the annotations and the list of commands.
 * The build runs it.
 */
public final class ExtensionSources {
  private static final String DOCUMENT = "com.sun.star.beans.XPropertySet";

  private ExtensionSources() {}

  /** Takes the folder for Java sources, then the extension's folder. */
  public static void main(String[] args) throws IOException {
    Path java = Files.createDirectories(Path.of(args[0]));
    Path extension = Files.createDirectories(Path.of(args[1]));
    Files.writeString(extension.resolve("Addons.xcu"), Menus.addons());
    Files.writeString(
        extension.resolve("functions.idl"),
        "module recoup { module calc {\ninterface XFunctions {\n"
            + each(ExtensionSources::idl)
            + "};\n}; };\n");
    Files.writeString(
        java.resolve("XFunctions.java"),
        "package recoup.calc;\npublic interface XFunctions extends com.sun.star.uno.XInterface {\n"
            + each(function -> signature(function) + ";")
            + "}\n");
    Files.writeString(
        java.resolve("Functions.java"),
        "package recoup.calc;\npublic final class Functions extends "
            + AddIn.class.getName()
            + " implements XFunctions {\n"
            + each(ExtensionSources::method)
            + "}\n");
  }

  private static String each(Function<WorksheetFunction, String> line) {
    return Catalogue.functions().stream()
        .map(function -> "  " + line.apply(function) + "\n")
        .collect(Collectors.joining());
  }

  private static String idl(WorksheetFunction function) {
    String document = "[in] " + DOCUMENT.replace(".", "::");
    return "any " + function.name() + parameters(function, document, "[in] any") + ";";
  }

  private static String signature(WorksheetFunction function) {
    return "public Object " + function.name() + parameters(function, DOCUMENT, "Object");
  }

  private static String method(WorksheetFunction function) {
    return signature(function)
        + (DateSystem.mattersTo(function) ? " { return callIn(document, \"" : " { return call(\"")
        + function.name()
        + "\""
        + names(function).map(name -> ", " + name).collect(Collectors.joining())
        + "); }";
  }

  private static String parameters(WorksheetFunction function, String document, String any) {
    return Stream.concat(
            DateSystem.mattersTo(function) ? Stream.of(document + " document") : Stream.empty(),
            names(function).map(name -> any + " " + name))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** Numbered, since an argument's own name might be a keyword. */
  private static Stream<String> names(WorksheetFunction function) {
    return IntStream.range(0, function.parameters().size()).mapToObj(i -> "a" + i);
  }
}
