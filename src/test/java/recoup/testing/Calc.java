package recoup.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Suppliers;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.Uninterruptibles;
import com.sun.star.beans.PropertyValue;
import com.sun.star.bridge.XUnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.container.XEnumeration;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.uno.XComponentContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import recoup.host.calc.Uno;
import recoup.layout.Template;
import recoup.table.file.TableFiles;
import recoup.table.grid.Options;

/**
 * Real LibreOffice Calc, headless, with the built extension in a private profile. It runs as an
 * ordinary user, since {@code unopkg} refuses root. Use it from classes named {@code *IT}.
 */
public final class Calc {
  private static final Duration PATIENCE = Duration.ofMinutes(5);
  private static final Supplier<Calc> SHARED = Suppliers.memoize(Calc::install);

  private final Path home;
  private Process process;
  private XComponentContext context;

  private Calc(Path home) {
    this.home = home;
  }

  /** The one Calc of this test run. Without Calc the test is skipped, or in CI fails. */
  public static Calc shared() {
    Programs.need(
        programs().isPresent(),
        "LibreOffice Calc with Java support is not on the PATH; on Debian, install libreoffice-calc"
            + " and libreoffice-java-common.");
    return SHARED.get();
  }

  /**
   * Opens a copy of a workbook, with its saved values. A template's clock stays as it was saved.
   */
  public CalcBook open(Path file) {
    CalcBook book = load(share(file).toUri().toString());
    if (book.hasName(Template.CLOCK)) {
      var at = Uno.as(XCellRangeAddressable.class, book.range(Template.CLOCK)).getRangeAddress();
      Options sheet = Options.ofPairs(List.of("sheet=" + book.sheets().get(at.Sheet)));
      book.set(Template.CLOCK, TableFiles.load(file, sheet).get(at.StartRow, at.StartColumn));
    }
    return book;
  }

  /** Opens a new, empty workbook. */
  public CalcBook create() {
    return load("private:factory/scalc");
  }

  /** The one untitled workbook that a command opens. The command must give no message. */
  public CalcBook openedBy(Supplier<String> command) {
    List<CalcBook> before = openBooks();
    assertThat(command.get()).as("the command's message").isEmpty();
    List<CalcBook> opened = openBooks();
    opened.removeAll(before);
    assertThat(opened).hasSize(1);
    assertThat(Uno.as(XStorable.class, opened.get(0).document()).hasLocation()).isFalse();
    return opened.get(0);
  }

  private List<CalcBook> openBooks() {
    XEnumeration documents =
        service(XDesktop.class, "com.sun.star.frame.Desktop").getComponents().createEnumeration();
    List<CalcBook> books = new ArrayList<>();
    while (documents.hasMoreElements()) {
      Object document = Uno.call(documents::nextElement);
      books.add(new CalcBook(this, Uno.as(XSpreadsheetDocument.class, document)));
    }
    return books;
  }

  /** A copy of a file, in a place that Calc's user may read and write. */
  public Path share(Path file) {
    try {
      Path copy = Files.copy(file, scratch(file.getFileName().toString()));
      return Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rw-rw-rw-"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends Calc and starts it again, so that the add-in remembers nothing. Open books are lost. */
  public void restart() {
    stop();
    start();
  }

  /** One of Calc's services. */
  public <T> T service(Class<T> type, String name) {
    return Uno.service(type, name, context);
  }

  /** A new path that Calc's user may write. */
  Path scratch(String name) throws IOException {
    return openToAll(Files.createTempDirectory(home, "file")).resolve(name);
  }

  private CalcBook load(String url) {
    XComponentLoader loader = service(XComponentLoader.class, "com.sun.star.frame.Desktop");
    Object document =
        Uno.call(() -> loader.loadComponentFromURL(url, "_blank", 0, new PropertyValue[0]));
    assertThat(document).as("Calc opens " + url).isNotNull();
    return new CalcBook(this, Uno.as(XSpreadsheetDocument.class, document));
  }

  private static Calc install() {
    try {
      Calc calc = new Calc(openToAll(Files.createTempDirectory("recoup-calc")));
      Runtime.getRuntime().addShutdownHook(new Thread(calc::remove));
      calc.process = calc.launch("unopkg", "add", calc.share(Packages.CALC).toString());
      assertThat(calc.hasEnded(PATIENCE) && calc.process.exitValue() == 0).as(calc::log).isTrue();
      calc.start();
      return calc;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void start() {
    try {
      String address = "socket,host=127.0.0.1,port=" + freePort() + ",tcpNoDelay=1;urp;";
      process = launch("soffice", "--headless", "--norestore", "--accept=" + address);
      XUnoUrlResolver resolver =
          Uno.service(
              XUnoUrlResolver.class,
              "com.sun.star.bridge.UnoUrlResolver",
              Bootstrap.createInitialComponentContext((Map<String, Object>) null));
      Instant deadline = Instant.now().plus(PATIENCE);
      while (context == null) {
        try {
          Object remote = resolver.resolve("uno:" + address + "StarOffice.ComponentContext");
          context = Uno.as(XComponentContext.class, remote);
        } catch (NoConnectException notYet) {
          assertThat(process.isAlive() && Instant.now().isBefore(deadline)).as(this::log).isTrue();
          Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(200));
        }
      }
    } catch (Exception e) {
      throw new IllegalStateException("Calc did not start: " + log(), e);
    }
  }

  /** Ends our own processes outright, which a Calc that hangs cannot refuse. */
  private void stop() {
    context = null;
    if (process != null) {
      List<ProcessHandle> children = process.descendants().toList();
      children.forEach(ProcessHandle::destroyForcibly);
      if (!hasEnded(Duration.ofSeconds(children.isEmpty() ? 0 : 10))) {
        process.destroyForcibly().onExit().join();
      }
    }
  }

  private void remove() {
    stop();
    try {
      MoreFiles.deleteRecursively(home, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean hasEnded(Duration wait) {
    try {
      return process.waitFor(wait.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private Process launch(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    command.add(programs().orElseThrow().resolve(program).toString());
    command.addAll(List.of(arguments));
    command.add("-env:UserInstallation=" + home.resolve("profile").toUri());
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH", "JAVA_HOME"));
    builder.environment().putAll(Map.of("HOME", home.toString(), "LANG", "C.UTF-8"));
    return builder
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(home.resolve("log").toFile()))
        .start();
  }

  private String log() {
    try {
      return Files.readString(home.resolve("log"));
    } catch (IOException e) {
      return e.toString();
    }
  }

  /** LibreOffice's program folder, if it has both Calc and the Java bridge. */
  private static Optional<Path> programs() {
    try {
      Optional<Path> link = Programs.find("soffice");
      return Optional.ofNullable(link.isEmpty() ? null : link.get().toRealPath().getParent())
          .filter(folder -> Files.exists(folder.resolve("scalc")))
          .filter(folder -> Files.exists(folder.resolve("classes/java_uno.jar")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static Path openToAll(Path folder) throws IOException {
    return Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
  }
}
