package recoup.table.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import recoup.base.Failure;
import recoup.base.Words;

/** How a file's bytes are wrapped. */
enum Packing {
  PLAIN,
  GZIP,
  ZIP;

  private static final int BUFFER = 1 << 16;

  static Packing of(Path file) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = Arrays.copyOf(in.readNBytes(4), 4);
    }
    if (start[0] == (byte) 0xD0 && start[1] == (byte) 0xCF && start[2] == 0x11) {
      throw Failure.value(
          "%s is an old .xls workbook, or has a password; save it as plain .xlsx or CSV.", file);
    }
    if (start[0] == 0x1F && start[1] == (byte) 0x8B) {
      return GZIP;
    }
    return start[0] == 'P' && start[1] == 'K' && start[2] == 3 ? ZIP : PLAIN;
  }

  /** The text's bytes, from the file's own bytes in {@code raw}. */
  InputStream unwrap(Path file, InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER);
    return switch (this) {
      case PLAIN -> in;
      case GZIP -> new GZIPInputStream(in, BUFFER);
      case ZIP -> onlyFile(file, new ZipInputStream(in));
    };
  }

  private static InputStream onlyFile(Path file, ZipInputStream in) throws IOException {
    List<String> names;
    try (ZipFile zip = new ZipFile(file.toFile())) {
      names =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> !name.endsWith("/") && !name.startsWith("__MACOSX"))
              .toList();
    }
    if (names.size() != 1) {
      throw Failure.value(
          "%s holds %s (%s); unzip it and give the table's file.",
          file, Words.count(names.size(), "file"), Words.list(names));
    }
    ZipEntry entry = in.getNextEntry();
    while (entry != null && !entry.getName().equals(names.get(0))) {
      entry = in.getNextEntry();
    }
    return in;
  }
}
