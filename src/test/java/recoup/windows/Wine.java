package recoup.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.testing.Packages;
import recoup.testing.Programs;
import recoup.testing.Run;

/** A private Wine on a virtual display, with a Windows Java and the unzipped Excel package. */
final class Wine implements AutoCloseable {
  private static final String JAVA = "RECOUP_WINDOWS_JAVA";

  private final Path home = Files.createTempDirectory("recoup-wine");
  private final Path java = Path.of(System.getenv(JAVA)).toAbsolutePath();
  private final Path bundle = unzip("Crédit auto");
  private final Path temporary = Files.createDirectory(home.resolve("temp"));
  private final Process screen;
  private final String display;

  private Wine() throws IOException {
    screen =
        new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display = ":" + screen.inputReader().readLine();
  }

  /** Without Wine or a Windows Java the test is skipped, or in CI fails. */
  static Wine start() throws Exception {
    String java = System.getenv(JAVA);
    Programs.need(
        java != null && Files.exists(Path.of(java, "bin", "java.exe")),
        JAVA + " does not name the folder of a Windows JDK; .ci/run shows how to get one.");
    Stream.of("wine", "wineserver", "Xvfb", "unzip", "script").forEach(Programs::require);
    Wine wine = new Wine();
    try {
      Files.createDirectory(wine.home.resolve("prefix"));
      // Otherwise Wine would start its services again for each command.
      wine.run(wine.home, "", "wineserver", "--persistent=600").ok();
      wine.run(wine.home, "", "wine", "wineboot", "--init").ok();
      return wine;
    } catch (Exception | AssertionError e) {
      wine.close();
      throw e;
    }
  }

  /** A path as Windows programs see it. */
  static String path(Path file) {
    return "Z:" + file.toAbsolutePath().toString().replace('/', '\\');
  }

  static String quoted(Path file) {
    return '"' + path(file) + '"';
  }

  Path bundle() {
    return bundle;
  }

  Path java() {
    return java;
  }

  /** Where Windows programs keep their temporary files. */
  Path temporary() {
    return temporary;
  }

  /** A new copy of the package. */
  Path unzip(String name) {
    Path folder = home.resolve(name);
    Programs.run(
        new ProcessBuilder("unzip", "-q", Packages.EXCEL.toString(), "-d", folder.toString()));
    return folder;
  }

  /** Runs a line as if it were typed at the prompt in that folder, with its output redirected. */
  Run type(Path folder, String line) throws Exception {
    return run(folder, line, "wine", "cmd", "/c", path(batch()));
  }

  /** The same in a console. All that it shows is in {@code out}. */
  Run typeInConsole(Path folder, String line) throws Exception {
    String command = "stty cols 120 rows 40; wine cmd /c '" + path(batch()) + "'";
    return run(folder, line, "script", "--quiet", "--return", "--command", command, "/dev/null");
  }

  /** The line that runs a class of the tests against the package's jars. */
  String lineFor(Class<?> main) throws IOException {
    Stream<Path> tests =
        Splitter.on(File.pathSeparator)
            .splitToStream(System.getProperty("java.class.path"))
            .map(Path::of)
            .filter(entry -> !entry.endsWith("classes") && !entry.endsWith("recoup.jar"));
    // The class path is too long for a line, and Java reads a file of arguments in its code page.
    String classPath =
        Stream.concat(Stream.of(bundle.resolve("recoup.jar")), tests)
            .map(entry -> path(entry).replace('\\', '/'))
            .collect(Collectors.joining(";", "-cp \"", "\""));
    Path arguments = Files.write(home.resolve("arguments"), classPath.getBytes("windows-1252"));
    return "%s -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx2g @%s %s"
        .formatted(quoted(java.resolve("bin/java.exe")), path(arguments), main.getName());
  }

  @Override
  public void close() throws IOException, InterruptedException {
    run(home, "", "wineserver", "--kill");
    run(home, "", "wineserver", "--wait");
    screen.destroy();
    MoreFiles.deleteRecursively(home, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  /** Wine's own command line would change the quotes, so the line goes in a variable. */
  private Path batch() throws IOException {
    return Files.writeString(
        home.resolve("type.bat"), "@set TMP=" + path(temporary) + "\r\n@%TYPED%\r\n");
  }

  private Run run(Path folder, String line, String... command)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(home, "out", ".log");
    Path err = Files.createTempFile(home, "err", ".log");
    ProcessBuilder builder = new ProcessBuilder(List.of(command)).directory(folder.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME",
                home.toString(),
                "LC_ALL",
                "C.UTF-8",
                "DISPLAY",
                display,
                "WINEPREFIX",
                home.resolve("prefix").toString(),
                "WINEDEBUG",
                "-all",
                "WINEDLLOVERRIDES",
                "mscoree=;mshtml=;winemenubuilder.exe=", // no offers to install
                "JAVA_HOME",
                path(java),
                "RECOUP_JAVA_OPTS",
                "-XX:TieredStopAtLevel=1",
                "TYPED",
                line));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      if (!command[0].equals("script")) {
        process.getOutputStream().close();
      }
      boolean ended = process.waitFor(10, TimeUnit.MINUTES);
      // Wine itself says this when Java asks which drive a file is on.
      String errors = text(err).replaceAll("(?m)^wine: Read access denied for device .*\n", "");
      assertThat(ended).as("%s ends; it said %s%s", line, text(out), errors).isTrue();
      assertThat(errors).doesNotContain("unexpected fault");
      return new Run(process.exitValue(), text(out), errors);
    } finally {
      process.destroyForcibly();
    }
  }

  private static String text(Path log) throws IOException {
    return new String(Files.readAllBytes(log), UTF_8).replace("\r\n", "\n");
  }
}
