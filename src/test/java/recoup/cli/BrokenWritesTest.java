package recoup.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.testing.Launch;
import recoup.testing.Programs;
import recoup.testing.Run;

/** A write that is cut off leaves the old file, or none. */
class BrokenWritesTest {
  @TempDir Path folder;
  @TempDir Path scratch;

  private List<String> longWrite(Path file, int rows) {
    return Launch.command(
        List.of("-Djava.io.tmpdir=" + scratch), "sample", "appraisals", "--rows", rows, "-o", file);
  }

  private Optional<Path> draft() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".part") && file.toFile().length() > 0)
          .findFirst();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @Timeout(120)
  void aKill(boolean replacing) throws Exception {
    Path file = folder.resolve("out.csv");
    if (replacing) {
      Files.writeString(file, "old");
    }
    Process writer = new ProcessBuilder(longWrite(file, 100_000_000)).start();
    try {
      while (writer.isAlive() && draft().isEmpty()) {
        Thread.sleep(10);
      }
    } finally {
      writer.destroyForcibly().waitFor();
    }
    assertThat(Files.exists(file) ? Files.readString(file) : "none")
        .isEqualTo(replacing ? "old" : "none");

    // The hidden draft goes with a later write, once it is too old to be another writer's.
    Run.recoup("sample", "macro", "--rows", 1, "-o", file).ok();
    Files.setLastModifiedTime(
        draft().orElseThrow(), FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    Run.recoup("sample", "macro", "--rows", 1, "-o", file).ok();
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  /**
   * A cap on the size of files fails a write in the middle, as a full disk does, and needs no root.
   */
  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "out.xlsx"})
  void aFullDisk(String name) throws Exception {
    Path file = Files.writeString(folder.resolve(name), "old");
    List<String> capped =
        new ArrayList<>(
            List.of(Programs.require("sh").toString(), "-c", "ulimit -f 200 && exec \"$@\"", "sh"));
    capped.addAll(longWrite(file, 50_000));
    Run run = Launch.run(capped);
    assertThat(run.err()).startsWith("recoup: Cannot write " + file);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly(name);
  }

  /** A plain file of that name bars POI's own folder, as another user's folder would. */
  @Test
  void aWorkbookNeedsNoFolderThatUsersShare() throws Exception {
    Files.createFile(scratch.resolve("poifiles"));
    Path data = folder.resolve("data.xlsx");
    Launch.run(longWrite(data, 300)).ok();
    List<String> java = List.of("-Djava.io.tmpdir=" + scratch);
    Path model = folder.resolve("model.xlsx");
    Path report = folder.resolve("report.xlsx");
    Launch.run(Launch.command(java, "fit", "ve", data, "-o", model, "--report", report)).ok();
    assertThat(folder.toFile().list()).hasSize(3);
    assertThat(scratch.toFile().list()).containsExactly("poifiles");
  }

  @Test
  void anInputIsNeverTheOutput() throws IOException {
    Path data = folder.resolve("data.csv");
    Run.recoup("sample", "appraisals", "--rows", 100, "-o", data).ok();
    String before = Files.readString(data);
    assertThat(Run.recoup("fit", "ve", data, "-o", folder.resolve("./data.csv")).err())
        .contains("would be lost");
    assertThat(data).hasContent(before);
  }
}
