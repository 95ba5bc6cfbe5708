package recoup.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One Markdown page of the manual, at its path from the project's root. */
record ManualPage(Path path, String text) {
  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\\R(.*?)^ *```$");
  private static final Pattern CODE = Pattern.compile("`[^`\\n]*`");
  private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.+)$");

  /** A fenced block, with the word that follows its opening fence. */
  record CodeBlock(String language, String text) {}

  static ManualPage at(Path path) {
    try {
      return new ManualPage(path, Files.readString(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The README, the list of sample files, and every page under {@code docs}. */
  static List<ManualPage> all() throws IOException {
    return Stream.concat(
            Stream.of(Path.of("README.md"), Path.of("samples/README.md")),
            filesUnder("docs").stream())
        .filter(file -> file.toString().endsWith(".md"))
        .map(ManualPage::at)
        .toList();
  }

  static List<Path> filesUnder(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  List<CodeBlock> blocks() {
    return FENCED
        .matcher(text)
        .results()
        .map(block -> new CodeBlock(block.group(1), block.group(2).strip()))
        .toList();
  }

  /** The text outside the fenced blocks. */
  private String prose() {
    return FENCED.matcher(text).replaceAll("");
  }

  String proseWithoutCode() {
    return CODE.matcher(prose()).replaceAll("");
  }

  /** What its reader is told to type: its commands, and the code within its sentences. */
  List<String> typed() {
    return Stream.concat(
            blocks().stream().filter(block -> block.language.equals("sh")).map(CodeBlock::text),
            CODE.matcher(prose()).results().map(code -> code.group()))
        .toList();
  }

  /** The targets of its links and pictures, apart from those on the web. */
  List<String> links() {
    return LINK.matcher(proseWithoutCode())
        .results()
        .map(link -> link.group(1))
        .filter(target -> !target.matches("\\w+:.*"))
        .toList();
  }

  /** The file that one of its links leads to. */
  Path fileOf(String link) {
    String file = link.replaceFirst("#.*", "");
    return file.isEmpty() ? path : path.resolveSibling(file).normalize();
  }

  /** Its headings' anchors, as GitHub makes them: a repeated heading gets -1, -2 and so on. */
  Set<String> anchors() {
    Set<String> anchors = new HashSet<>();
    for (String heading : HEADING.matcher(prose()).results().map(h -> h.group(1)).toList()) {
      String anchor =
          LINK.matcher(heading.strip())
              .replaceAll("")
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N}_ -]", "")
              .replace(' ', '-');
      String unique = anchor;
      for (int repeat = 1; !anchors.add(unique); repeat++) {
        unique = anchor + "-" + repeat;
      }
    }
    return anchors;
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
