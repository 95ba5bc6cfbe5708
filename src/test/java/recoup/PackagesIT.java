package recoup;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.testing.Packages;
import recoup.testing.Programs;

/** The two packages and the launcher, away from the checkout. */
class PackagesIT {
  /** 1 - 0.75 / 1. */
  private static final String FORMULA = "LGD_NAIVE(1, 0.75)";

  @TempDir private Path folder;

  @Test
  void holdWhatTheGuidePromisesAndNoRuntimeOfJinx() throws IOException {
    assertThat(entries(Packages.EXCEL))
        .contains(
            "recoup.jar",
            "jinx-template.ini",
            "recoup",
            "recoup.cmd",
            "INSTALL.txt",
            "THIRD-PARTY.txt",
            "samples/loans.csv",
            "docs/first-fit.md")
        .doesNotContain("jinx.ini")
        .anyMatch(name -> name.startsWith("lib/jna-platform"))
        .noneMatch(name -> name.endsWith(".xll") || name.startsWith("lib/libreoffice"))
        .containsAll(
            Packages.workbooks().stream().map(name -> "workbooks/" + name + ".xlsx").toList());
    String ribbon =
        Files.readAllLines(Path.of("addin/jinx.ini")).stream()
            .filter(line -> line.startsWith("ribbon_xml_resource"))
            .findFirst()
            .orElseThrow();
    assertThat(entries(Path.of("target/recoup.jar")))
        .contains(ribbon.replaceFirst(".*= *", ""), "jinx-classes.txt");
  }

  @Test
  void giveNoticeOfEveryLibrary() throws IOException {
    List<String> words =
        List.of(Files.readString(Path.of("addin/THIRD-PARTY.txt")).split("[\\s,]+"));
    for (Path bundle : List.of(Packages.EXCEL, Packages.CALC)) {
      assertThat(entries(bundle)).contains("THIRD-PARTY.txt", "licences/Apache-2.0.txt");
      assertThat(
              entries(bundle).stream()
                  .filter(name -> name.matches("lib/.*jar"))
                  .map(name -> name.replaceFirst("lib/(.*?)-\\d.*", "$1")))
          .isNotEmpty()
          .isSubsetOf(words);
    }
  }

  @Test
  void theBundlesLauncherNeedsOnlyJava() throws IOException {
    Path bundle = unzipped();
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.copy(Programs.require("dirname"), bin.resolve("dirname"), COPY_ATTRIBUTES);
    ProcessBuilder launcher = launcher(bundle);
    launcher.environment().clear();
    launcher.environment().put("PATH", bin.toString());
    launcher
        .environment()
        .put("RECOUP_ARCHIVE", bundle.resolve("INSTALL.txt/cannot be.jsa").toString());
    launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
    assertThat(Programs.run(launcher)).isEqualToIgnoringNewLines("0.25");
  }

  @Test
  void theClassArchiveIsMadeOnFirstUseAndAgainAfterAnUpgrade() throws IOException {
    Path bundle = unzipped();
    Path archive = bundle.resolve("recoup.jsa");
    assertThat(IntStream.range(0, 2).parallel().mapToObj(i -> Programs.run(launcher(bundle))))
        .containsExactly("0.25\n", "0.25\n");
    FileTime made = Files.getLastModifiedTime(archive);
    assertUsesTheArchive(bundle);
    assertThat(Files.getLastModifiedTime(archive)).isEqualTo(made);

    // Files keep the times that they had in the zip, so a new jar can be older than the archive.
    Files.setLastModifiedTime(
        bundle.resolve("recoup.jar"), FileTime.from(Instant.EPOCH.plusSeconds(1)));
    assertThat(Programs.run(launcher(bundle))).isEqualTo("0.25\n");
    assertUsesTheArchive(bundle);
    assertThat(bundle).isDirectoryNotContaining("glob:**.part");
  }

  @Test
  void theClassArchiveReplacesNoOtherKindOfFile() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), "make,value");
    ProcessBuilder launcher = launcher(unzipped());
    launcher.environment().put("RECOUP_ARCHIVE", data.toString());
    assertThat(Programs.run(launcher)).isEqualTo("0.25\n");
    assertThat(Files.size(data)).isEqualTo(10);
  }

  private void assertUsesTheArchive(Path bundle) {
    ProcessBuilder launcher = launcher(bundle);
    launcher.environment().merge("RECOUP_JAVA_OPTS", " -Xlog:class+load", String::concat);
    assertThat(Programs.run(launcher))
        .contains("recoup.cli.CalcCommand source: shared objects file")
        .doesNotContain("org.apache.xmlbeans.impl");
  }

  /** This clones the last commit, not the working files. */
  @Test
  void theLauncherBuildsAFreshCloneInAFolderWithASpace() {
    Programs.require("mvn");
    assumeTrue(Files.exists(Path.of(".git")), "This is not a git checkout.");
    Path clone = folder.resolve("fresh clone");
    String url = Path.of("").toAbsolutePath().toUri().toString();
    Programs.run(
        new ProcessBuilder(
            Programs.require("git").toString(),
            "clone",
            "--quiet",
            "--depth=1",
            url,
            clone.toString()));
    assertThat(Programs.run(launcher(clone)).lines()).contains("0.25");
    assertThat(clone.resolve("target/quick")).isDirectoryNotContaining("glob:**.{oxt,zip}");
  }

  private Path unzipped() {
    Path bundle = folder.resolve("my add-ins");
    Programs.run(
        new ProcessBuilder(
            Programs.require("unzip").toString(),
            "-q",
            Packages.EXCEL.toString(),
            "-d",
            bundle.toString()));
    return bundle;
  }

  private ProcessBuilder launcher(Path home) {
    ProcessBuilder launcher =
        new ProcessBuilder(home.resolve("recoup").toString(), "calc", FORMULA);
    launcher.environment().put("RECOUP_JAVA_OPTS", "-Duser.home=" + folder);
    return launcher.directory(folder.toFile());
  }

  private static List<String> entries(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
