package recoup.table.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import recoup.base.Failure;
import recoup.base.Words;

/**
 * How a file's bytes are wrapped.
 *
 * @param entry the name of the table's file in a zip; otherwise empty
 * @param passedOver the zip's files whose names say that they hold no data
 */
record Packing(Wrap wrap, String entry, List<String> passedOver) {
  static final Packing PLAIN = new Packing(Wrap.NONE, "");

  private static final int BUFFER = 1 << 16;

  /** What no user would miss: folders, the system's own files, and the usual papers. */
  private static final Pattern CLUTTER =
      Pattern.compile(
          ".*/|__MACOSX.*|(?:.*/)?(?:\\.|read_?me|licen[cs]e)[^/]*|.*\\.(?:pdf|docx?|md)",
          Pattern.CASE_INSENSITIVE);

  /** A name with a table's ending, a number for its ending, or none. */
  private static final Pattern TABLE =
      Pattern.compile(
          ".*\\.(?:[ctp]sv|txt|text|tab|dat|data|asc|prn|\\d[^.]*)|(?:.*/)?[^./]*",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern ABOUT_THE_DATA =
      Pattern.compile(
          "(?:.*/)?(?:requirements|changelog|citation|makefile|dockerfile|notes"
              + "|[^/]*(?:dictionary|codebook))(?:\\.\\w+)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern PACKED =
      Pattern.compile(".*\\.(?:xls[xmb]?|ods|zip|gz)", Pattern.CASE_INSENSITIVE);

  /** The kinds of wrapping. */
  enum Wrap {
    NONE,
    GZIP,
    ZIP,
    WORKBOOK
  }

  Packing(Wrap wrap, String entry) {
    this(wrap, entry, List.of());
  }

  /** One packing for each table that the file holds. Only a zip has more than one. */
  static List<Packing> of(Path file) throws IOException {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = Arrays.copyOf(in.readNBytes(4), 4);
    }
    if (start[0] == (byte) 0xD0 && start[1] == (byte) 0xCF && start[2] == 0x11) {
      throw Failure.value(
          "%s is an old .xls workbook, or has a password; save it as plain .xlsx or CSV.", file);
    }
    if (start[0] == 0x1F && start[1] == (byte) 0x8B) {
      return List.of(new Packing(Wrap.GZIP, ""));
    }
    return start[0] == 'P' && start[1] == 'K' && start[2] == 3 ? ofZip(file) : List.of(PLAIN);
  }

  /** The file as a reason names it. */
  String describe(Path file) {
    return entry.isEmpty() ? file.toString() : entry + " in " + file;
  }

  /** Which of a zip's files were not read, if any. */
  List<String> notes(Path file) {
    return passedOver.isEmpty()
        ? List.of()
        : List.of(
            Words.format(
                "Of the files in %s, these were not taken for data: %s.",
                file.getFileName(), Words.list(passedOver)));
  }

  /** The text's bytes. */
  InputStream open(Path file) throws IOException {
    InputStream raw = Files.newInputStream(file);
    try {
      return unwrap(file, raw);
    } catch (IOException | RuntimeException e) {
      raw.close();
      throw e;
    }
  }

  /** The text's bytes, from the file's own bytes in {@code raw}. */
  InputStream unwrap(Path file, InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER);
    return switch (wrap) {
      case NONE, WORKBOOK -> in;
      case GZIP -> new Unpacked(file, new GZIPInputStream(in, BUFFER));
      case ZIP -> new Unpacked(file, atEntry(new ZipInputStream(in, StandardCharsets.ISO_8859_1)));
    };
  }

  /** Windows writes names in a code page of its own; ISO-8859-1 takes any. */
  private static List<Packing> ofZip(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      Unpacked.requireModest(file, zip);
      if (zip.getEntry("[Content_Types].xml") != null) {
        return List.of(new Packing(Wrap.WORKBOOK, ""));
      }
      List<String> names =
          zip.stream()
              .map(ZipEntry::getName)
              .filter(CLUTTER.asMatchPredicate().negate())
              .sorted()
              .toList();
      if (names.isEmpty() || names.contains("mimetype")) {
        throw Failure.value("%s holds no table that Recoup reads; save it as xlsx or CSV.", file);
      }
      List<String> data =
          names.stream().filter(ABOUT_THE_DATA.asMatchPredicate().negate()).toList();
      for (String name : data) {
        if (PACKED.matcher(name).matches()) {
          throw Failure.value("%s holds %s, which is not a text file; unzip it first.", file, name);
        }
      }
      List<String> named = data.stream().filter(TABLE.asMatchPredicate()).toList();
      List<String> tables = named.isEmpty() ? names : named;
      List<String> others = names.stream().filter(name -> !tables.contains(name)).toList();
      return tables.stream().map(name -> new Packing(Wrap.ZIP, name, others)).toList();
    }
  }

  private InputStream atEntry(ZipInputStream in) throws IOException {
    for (ZipEntry next = in.getNextEntry(); next != null; next = in.getNextEntry()) {
      if (next.getName().equals(entry)) {
        return in;
      }
    }
    throw new IOException(entry + " is missing from it");
  }
}
