package recoup.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.testing.Run;

/** {@code setup.cmd}, with made-up registry entries and made-up files in place of Jinx's. */
abstract class SetupUses {
  private static final String OFFICE =
      "HKLM\\SOFTWARE\\Microsoft\\Office\\ClickToRun\\Configuration";
  private static final String VENDORS =
      """
      [JINX]
      developer_mode = 1

      [JAVA]
      java_opts = -Xmx4g
      classpath =
          ./examples/*.jar

      [LICENSE]
      ; Keep this key.
      key = made up
      """;

  private final Wine wine;

  @TempDir private Path elsewhere;

  SetupUses(Wine wine) {
    this.wine = wine;
  }

  @Test
  void writesTheSettingsKeepsTheVendorsAndIsSafeToRepeat() throws Exception {
    Path folder = wine.unzip("Société (64) & Co");
    Path settings = Files.writeString(folder.resolve("jinx.ini"), VENDORS);
    Files.copy(wine.java().resolve("bin/zip.dll"), folder.resolve("jinx64.xll")); // any 64-bit DLL
    addIn32(folder.resolve("jinx.xll"));
    excelIs("x64");
    List<Path> before = files(folder);

    assertThat(setup(folder, "").ok().out())
        .contains("Excel is 64-bit too", "What is left to do", "Excel 2019", "\\jinx64.xll");

    String written = Files.readString(settings);
    assertThat(written.lines())
        .containsSubsequence(
            "[JINX]",
            "error_handler = recoup.host.excel.ExcelErrors",
            "ribbon_xml_resource = recoup/ribbon.xml",
            "developer_mode = 0",
            "[JAVA]",
            "java_home = " + Wine.path(wine.java()),
            "java_opts = -Xmx4g",
            "classpath =",
            "    " + Wine.path(folder) + "\\recoup.jar",
            "    " + Wine.path(folder) + "\\lib\\*.jar",
            "    ./examples/*.jar",
            "[LICENSE]",
            "; Keep this key.",
            "key = made up");

    assertThat(setup(folder, "").ok().out()).contains("already right");
    assertThat(settings).hasContent(written);
    assertThat(files(folder).stream().filter(file -> !before.contains(file)))
        .singleElement()
        .satisfies(backup -> assertThat(backup).hasContent(VENDORS));
    assertThat(elsewhere).isEmptyDirectory();
    assertThat(files(wine.temporary())).isEmpty();

    Path moved = Files.move(folder, folder.resolveSibling("moved"));
    setup(moved, Wine.quoted(wine.java())).ok();
    assertThat(Files.readString(moved.resolve("jinx.ini")))
        .isEqualTo(written.replace(Wine.path(folder), Wine.path(moved)));
    assertThat(moved.resolve("jinx-before-setup-1.ini")).hasContent(VENDORS);
    assertThat(moved.resolve("jinx-before-setup-2.ini")).hasContent(written);
  }

  @Test
  void namesEachThingThatIsWrong() throws Exception {
    Path folder = wine.unzip("wrong");
    Files.copy(wine.java().resolve("bin/zip.dll"), folder.resolve("jinx64.xll"));
    // Wine has no second streams, but opens a file of this name as Windows opens the stream.
    Files.writeString(folder.resolve("jinx64.xll:Zone.Identifier"), "[ZoneTransfer]\nZoneId=3");
    excelIs("x86");

    Run run = setup(folder, "");

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains("Install a 32-bit Java", "Get Jinx's 32-bit download", "blocked jinx64.xll")
        .doesNotContain("What is left");
    assertThat(Files.readString(folder.resolve("jinx.ini")))
        .doesNotContain("java_home =", "./recoup.jar", "./lib");

    Files.delete(folder.resolve("jinx64.xll"));
    wine.type(elsewhere, "reg delete " + OFFICE + " /f").ok();
    assertThat(setup(folder, "").out()).contains("does not give Excel's", "Jinx is not here");
  }

  @Test
  void explainsWhyItCannotStart() throws Exception {
    Path folder = wine.unzip("no start");
    assertStops(setup(folder, Wine.quoted(elsewhere)), "was not found");

    // Java would split its class path at the semicolon.
    assertStops(setup(wine.unzip("a;b"), ""), "move this folder");

    // A class from a later Java stands in for an earlier Java.
    try (FileSystem jar = FileSystems.newFileSystem(folder.resolve("recoup.jar"))) {
      Path main = jar.getPath("recoup/host/excel/setup/Setup.class");
      byte[] code = Files.readAllBytes(main);
      code[7] = 127;
      Files.write(main, code);
    }
    assertStops(setup(folder, ""), "too old");

    Files.delete(folder.resolve("recoup.jar"));
    assertStops(setup(folder, ""), "Extract the whole zip");
    assertThat(folder.resolve("jinx.ini")).doesNotExist();
  }

  private static void assertStops(Run run, String said) {
    assertThat(run.out()).contains(said);
    assertThat(run.exit()).isEqualTo(1);
  }

  private Run setup(Path folder, String java) throws Exception {
    return wine.type(elsewhere, Wine.quoted(folder.resolve("setup.cmd")) + " " + java);
  }

  private void excelIs(String platform) throws Exception {
    wine.type(elsewhere, "reg add " + OFFICE + " /v Platform /d " + platform + " /f").ok();
  }

  /** The header of a 32-bit library, by Microsoft's "PE Format". */
  private static void addIn32(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(0x3c, 128).putInt(128, 'P' | 'E' << 8).putShort(152, (short) 0x10b);
    Files.write(file, bytes.array());
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
