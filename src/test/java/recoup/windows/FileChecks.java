package recoup.windows;

import static com.sun.jna.platform.win32.WinNT.FILE_SHARE_READ;
import static com.sun.jna.platform.win32.WinNT.FILE_SHARE_WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static recoup.testing.Run.recoup;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinNT;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.table.file.FileBlockStore;
import recoup.testing.Run;

/** Windows' rules for files. {@link OnWindows} runs these. */
class FileChecks {
  static final String FIGURES = "figures.ser";

  private static final String HELD = "another program, such as Excel, has it open";
  private static final int READ_AND_WRITE = WinNT.GENERIC_READ | WinNT.GENERIC_WRITE;

  @TempDir private Path folder;

  @BeforeEach
  void writeData() {
    recoup("sample", "appraisals", "--rows", 200, "-o", folder.resolve("data.csv")).ok();
    recoup("sample", "appraisals", "--rows", 200, "-o", folder.resolve("data.xlsx")).ok();
  }

  /** Excel shares a file for reading alone. Some programs share more, and some nothing. */
  @ParameterizedTest
  @ValueSource(ints = {0, FILE_SHARE_READ, FILE_SHARE_READ | FILE_SHARE_WRITE})
  void anOutputThatIsOpenElsewhereIsKept(int sharing) throws Exception {
    Path output = Files.writeString(folder.resolve("model.xlsx"), "the old model");
    Supplier<Run> fit = () -> recoup("fit", "ve", folder.resolve("data.csv"), "-o", output);

    for (Run run :
        new Run[] {
          whileOpen(output, sharing, fit),
          whileOpen(output, sharing, () -> recoup("sample", "macro", "--rows", 9, "-o", output))
        }) {
      assertThat(run.exit()).isEqualTo(1);
      assertThat(run.err()).contains("Cannot write", "model.xlsx", HELD);
    }
    assertThat(output).hasContent("the old model");
    assertThat(folder).isDirectoryNotContaining("glob:**.part");
    fit.get().ok();
  }

  @Test
  void anOutputThatExcelHoldsIsRefusedBeforeTheWork() throws Exception {
    Path output = Files.createFile(folder.resolve("model.csv"));
    Run run = whileOpen(output, FILE_SHARE_READ, () -> recoup("fit", "ve", "no.csv", "-o", output));
    assertThat(run.err()).contains(HELD);
  }

  @ParameterizedTest
  @CsvSource({"fit, data.csv", "fit, data.xlsx", "recalc, data.xlsx"})
  void anInputThatIsOpenElsewhereIsReadOrRefused(String command, String name) throws Exception {
    Path input = folder.resolve(name);
    Supplier<Run> read =
        () ->
            command.equals("fit")
                ? recoup("fit", "ve", input, "-o", folder.resolve("model.csv"))
                : recoup("recalc", input);

    whileOpen(input, FILE_SHARE_READ, read).ok();
    Run refused = whileOpen(input, 0, read);

    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.err()).contains("Cannot read", name, HELD);
  }

  @Test
  void anotherLetterCaseCannotOverwriteAnInput() throws IOException {
    Path data = folder.resolve("data.csv");
    byte[] before = Files.readAllBytes(data);
    Run run = recoup("fit", "ve", data, "-o", data.toString().toUpperCase(Locale.ROOT));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("is also read");
    assertThat(data).hasBinaryContent(before);
  }

  @Test
  void aWorkbookIsSavedOverItself() {
    recoup("recalc", folder.resolve("data.xlsx"), "-o", folder.resolve("DATA.xlsx")).ok();
  }

  @Test
  void aNameThatWindowsForbidsIsRefused() {
    Run run = recoup("calc", "ROWS(data)", "data=what?.csv");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("cannot be named", "what?.csv");
  }

  @Test
  void aFitsTemporaryFileGoes() throws IOException {
    Path spill = Files.createDirectory(folder.resolve("spill"));
    try (var store = FileBlockStore.in(spill, 0)) {
      assertThat(store.put(new byte[] {1, 2}).get()).containsExactly(1, 2);
    }
    assertThat(spill).isEmptyDirectory();
  }

  /** {@link WindowsIT} compares them with its own. */
  @Test
  void theFiguresAreWorkedOut() throws IOException {
    assertThat(System.getProperty("os.name")).startsWith("Windows");
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(Path.of(FIGURES)))) {
      out.writeObject(PlatformFigures.workOut(folder));
    }
  }

  /** Opening it without sharing also shows that no earlier command has left the file open. */
  private static Run whileOpen(Path file, int sharing, Supplier<Run> command) {
    WinNT.HANDLE handle =
        Kernel32.INSTANCE.CreateFile(
            file.toString(), READ_AND_WRITE, sharing, null, WinNT.OPEN_EXISTING, 0, null);
    assertThat(handle).isNotEqualTo(WinBase.INVALID_HANDLE_VALUE);
    try {
      return command.get();
    } finally {
      Kernel32.INSTANCE.CloseHandle(handle);
    }
  }
}
