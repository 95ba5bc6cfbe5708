package recoup.windows;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ObjectInputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import recoup.commands.swing.FitDialogChecks;
import recoup.host.excel.JnaOleChecks;

/** The Excel package on a Windows Java under Wine. It is one class, so that one Wine serves it. */
class WindowsIT {
  private static final List<Class<?>> CHECKS =
      List.of(FileChecks.class, JnaOleChecks.class, FitDialogChecks.class);

  private static Wine wine;

  @TempDir private static Path folder;

  @BeforeAll
  static void runTheChecksInOneWindowsJava() throws Exception {
    wine = Wine.start();
    String names = CHECKS.stream().map(Class::getName).collect(Collectors.joining(" "));
    // JNA cannot remove its own library while it is loaded, so this Java has its own folder.
    String line = wine.lineFor(OnWindows.class).replace(" -Xmx", " -Djna.tmpdir=. -Xmx");
    wine.type(folder, line + " " + names).ok();
  }

  @AfterAll
  static void stopWine() throws Exception {
    if (wine != null) {
      wine.close();
    }
  }

  @TestFactory
  Stream<DynamicTest> theChecksPass() throws Exception {
    Properties faults = new Properties();
    try (Reader in = Files.newBufferedReader(folder.resolve(OnWindows.RESULTS))) {
      faults.load(in);
    }
    List<String> tests = faults.stringPropertyNames().stream().sorted().toList();
    CHECKS.forEach(type -> assertThat(tests).anyMatch(test -> test.contains(type.getName())));
    return tests.stream()
        .map(
            test ->
                dynamicTest(test, () -> assertThat(faults.getProperty(test)).as(test).isEmpty()));
  }

  /** Only a person can judge it, so it is left in {@code target}. */
  @Test
  void theDialogIsPhotographed() throws Exception {
    Path kept = Path.of("target", "windows-" + FitDialogChecks.SCREENSHOT);
    assertThat(Files.copy(folder.resolve(FitDialogChecks.SCREENSHOT), kept, REPLACE_EXISTING))
        .isNotEmptyFile();
  }

  @TestFactory
  Stream<DynamicTest> theFiguresAgreeWithLinux(@TempDir Path files) throws Exception {
    Map<?, ?> windows;
    try (var in = new ObjectInputStream(Files.newInputStream(folder.resolve(FileChecks.FIGURES)))) {
      windows = (Map<?, ?>) in.readObject();
    }
    return PlatformFigures.workOut(files).entrySet().stream()
        .map(
            linux ->
                dynamicTest(
                    linux.getKey(),
                    () ->
                        assertAgree(
                            linux.getKey(),
                            (List<?>) windows.get(linux.getKey()),
                            linux.getValue())));
  }

  private static void assertAgree(String what, List<?> windows, List<?> linux) {
    assertThat(windows).as(what).hasSameSizeAs(linux);
    for (int at = 0; at < linux.size(); at++) {
      if (linux.get(at) instanceof Double x && windows.get(at) instanceof Double y) {
        assertThat(y)
            .as("%s, cell %s", what, at)
            .isCloseTo(x, within(1e-9 * Math.max(1, Math.abs(x))));
      } else {
        assertThat(windows.get(at)).as("%s, cell %s", what, at).isEqualTo(linux.get(at));
      }
    }
  }

  @Nested
  class TheLauncher extends LauncherUses {
    TheLauncher() {
      super(wine);
    }
  }

  @Nested
  class TheSetup extends SetupUses {
    TheSetup() {
      super(wine);
    }
  }
}
