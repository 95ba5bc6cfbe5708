package recoup.host.excel.setup;

import com.google.common.base.CharMatcher;
import com.google.errorprone.annotations.FormatMethod;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.host.excel.ExcelErrors;
import recoup.table.file.TableFiles;
import recoup.table.file.WholeFile;

/** Checks an unzipped package, writes its {@code jinx.ini}, and says what is left to do. */
public final class Setup {
  private static final String BACKUP = "jinx-before-setup-%s.ini";
  private static final String JAR = "recoup.jar";

  private final Path folder;
  private final Path java = Path.of(System.getProperty("java.home"));
  private final Optional<Bitness> excel = Bitness.ofExcel();
  private final Bitness wanted = excel.orElseGet(Bitness::ofJava);
  private final List<String> problems = new ArrayList<>();

  private Setup(Path folder) {
    this.folder = folder;
  }

  /** Exits with 0 if only the steps in Excel are left, and otherwise with 1. */
  public static void main(String[] args) throws URISyntaxException {
    Path jar = Path.of(Setup.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Setup setup = new Setup(Objects.requireNonNull(jar.getParent()));
    try {
      setup.run();
    } catch (IOException e) {
      setup.problems.add(TableFiles.cannot("read the files in", setup.folder, e).reason());
    } catch (Failure failure) {
      setup.problems.add(failure.reason());
    }
    if (!setup.problems.isEmpty()) {
      list("Mend this, and then run setup.cmd again:", setup.problems);
      System.exit(1);
    }
  }

  private void run() throws IOException {
    checkBitness();
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(Files::isRegularFile).sorted().toList();
    } catch (UncheckedIOException e) {
      throw Failure.value(
          "Some folders in %s cannot be read. Give Recoup a folder of its own, such as C:\\Recoup.",
          folder);
    }
    Optional<Path> jinx = findJinx(files);
    checkBlocked(files);
    checkPaths();
    if (!hasSemicolon()) {
      writeSettings();
    }
    if (problems.isEmpty()) {
      list(
          "What is left to do, in Excel 2019 or later:",
          List.of(
              "Choose File > Options > Add-ins > Manage: Excel Add-ins > Go > Browse, and pick "
                  + jinx.orElseThrow(),
              "On the Recoup tab, click Templates and open addin-check. It tests the add-in in"
                  + " your Excel."));
    }
  }

  private void checkBitness() {
    say("Java is version %s, %s, in %s.", Runtime.version().feature(), Bitness.ofJava(), java);
    if (excel.isEmpty()) {
      say(
          "The registry does not give Excel's bitness. Check that File > Account > About Excel says"
              + " %s, as Java does.",
          wanted);
    } else if (wanted == Bitness.ofJava()) {
      say("Excel is %s too.", wanted);
    } else {
      problem(
          "Excel is %s, so it cannot use this Java. Install a %s Java, version 17 or later, and"
              + " drag its folder onto setup.cmd.",
          wanted, wanted);
    }
  }

  private Optional<Path> findJinx(List<Path> files) throws IOException {
    List<Path> addIns = files.stream().filter(file -> name(file).matches("jinx.*\\.xll")).toList();
    for (Path addIn : addIns) {
      if (folder.equals(addIn.getParent())
          && Bitness.ofLibrary(addIn).equals(Optional.of(wanted))) {
        say("Jinx's %s is %s.", addIn.getFileName(), wanted);
        return Optional.of(addIn);
      }
    }
    if (addIns.isEmpty()) {
      problem(
          "Jinx is not here. Get Jinx 2.5 or later, %s, from exceljava.com, and put its files in"
              + " %s.",
          wanted, folder);
    } else if (addIns.stream().noneMatch(addIn -> folder.equals(addIn.getParent()))) {
      problem("Move %s, and the files beside it, to %s.", addIns.get(0), folder);
    } else {
      problem("No .xll file of Jinx here is %s. Get Jinx's %s download.", wanted, wanted);
    }
    return Optional.empty();
  }

  /** Windows marks a downloaded file with a second stream, which only java.io.File can name. */
  private void checkBlocked(List<Path> files) {
    for (Path file : files) {
      if (name(file).matches(".*\\.(xll|dll)") && new File(file + ":Zone.Identifier").exists()) {
        problem(
            "Windows has blocked %s as a download. Right-click it, choose Properties, and tick"
                + " Unblock.",
            folder.relativize(file));
      }
    }
  }

  private void checkPaths() {
    if (hasSemicolon()) {
      problem(
          "Jinx cannot be given a path that holds a semicolon. Rename the folder in %s or %s.",
          folder, java);
    } else if (!CharMatcher.ascii().matchesAllOf(folder.toString() + java)) {
      say(
          "A folder's name has letters beyond A to Z, and we do not know whether Jinx reads those."
              + " If the add-in does not load, move it to C:\\Recoup and run setup.cmd again.");
    }
  }

  private boolean hasSemicolon() {
    return (folder.toString() + java).contains(";");
  }

  private void writeSettings() throws IOException {
    Path file = folder.resolve("jinx.ini");
    byte[] before = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    JinxIni settings = new JinxIni(before, Charset.forName(System.getProperty("sun.jnu.encoding")));
    settings.set("JINX", "developer_mode", List.of("0"));
    settings.set("JINX", "ribbon_xml_resource", List.of("recoup/ribbon.xml"));
    settings.set("JINX", "error_handler", List.of(ExcelErrors.class.getName()));
    settings.set("JAVA", "classpath", classPath(settings.get("JAVA", "classpath")));
    if (wanted == Bitness.ofJava()) {
      settings.set("JAVA", "java_home", List.of(java.toString()));
    }
    byte[] after = settings.bytes();
    if (Arrays.equals(before, after)) {
      say("The settings in jinx.ini are already right.");
      return;
    }
    if (before.length > 0) {
      Path backup = nextBackup();
      WholeFile.write(backup, out -> out.write(before));
      say("A copy of jinx.ini as it was is in %s.", backup.getFileName());
    }
    WholeFile.write(file, out -> out.write(after));
    say("Recoup's settings are now in jinx.ini, and its other settings are kept.");
  }

  /** Each change has its own copy, since Jinx's file may arrive after the first run. */
  private Path nextBackup() {
    int number = 1;
    while (Files.exists(folder.resolve(BACKUP.formatted(number)))) {
      number++;
    }
    return folder.resolve(BACKUP.formatted(number));
  }

  /** Recoup's jars first, in place of those of any folder that it was in before. */
  private List<String> classPath(List<String> old) {
    List<String> ours = jarsIn(folder + File.separator);
    List<String> stale =
        old.stream()
            .filter(entry -> withSlashes("/" + entry).endsWith("/" + JAR))
            .flatMap(jar -> jarsIn(jar.substring(0, jar.length() - JAR.length())).stream())
            .map(Setup::withSlashes)
            .toList();
    return Stream.concat(
            ours.stream(), old.stream().filter(entry -> !stale.contains(withSlashes(entry))))
        .distinct()
        .toList();
  }

  private static List<String> jarsIn(String prefix) {
    return List.of(prefix + JAR, prefix + "lib" + File.separator + "*.jar");
  }

  private static String withSlashes(String path) {
    return path.replace('\\', '/');
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  @FormatMethod
  private void problem(String format, Object... values) {
    problems.add(format.formatted(values));
  }

  @FormatMethod
  private static void say(String format, Object... values) {
    System.out.println(format.formatted(values));
  }

  private static void list(String heading, List<String> steps) {
    say("%n%s", heading);
    for (int step = 0; step < steps.size(); step++) {
      say("%s. %s", step + 1, steps.get(step));
    }
  }
}
