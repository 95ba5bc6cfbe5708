package recoup.host.excel.setup;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Excel loads Jinx, and Jinx loads Java, into one process, so all three must have the same. */
enum Bitness {
  BITS_32,
  BITS_64;

  /** Office 2019 and later, and Microsoft 365, record their bitness here. */
  private static final String OFFICE =
      "HKLM\\SOFTWARE\\Microsoft\\Office\\ClickToRun\\Configuration";

  static Bitness ofJava() {
    return System.getProperty("os.arch").contains("64") ? BITS_64 : BITS_32;
  }

  /** Empty if the registry does not say, or may not be read. */
  static Optional<Bitness> ofExcel() {
    try {
      Process query =
          new ProcessBuilder("reg", "query", OFFICE, "/v", "Platform", "/reg:64")
              .redirectErrorStream(true)
              .start();
      String answer = new String(query.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
      return Pattern.compile("(?i)REG_SZ\\s+x(86|64)")
          .matcher(answer)
          .results()
          .map(found -> found.group(1).equals("64") ? BITS_64 : BITS_32)
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** From a library's Portable Executable header; empty if it has none. */
  static Optional<Bitness> ofLibrary(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    // Byte 60 has the header's place. It starts with "PE", and its byte 24 tells PE32 from PE32+.
    int header = bytes.limit() < 64 ? -1 : bytes.getInt(60);
    if (header < 0 || header > bytes.limit() - 26 || bytes.getInt(header) != 0x4550) {
      return Optional.empty();
    }
    return Optional.of(bytes.getShort(header + 24) == 0x20b ? BITS_64 : BITS_32);
  }

  @Override
  public String toString() {
    return this == BITS_64 ? "64-bit" : "32-bit";
  }
}
