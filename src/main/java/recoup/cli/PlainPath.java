package recoup.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * A second path to Recoup's jars. Java 17, unlike Java 25, archives no class from a jar whose path
 * has a space or an accent, so it is given links in a folder with a plain name. It accepts the
 * archive later, since both paths lead to one file. On Windows they are hard links, which need no
 * privilege. Elsewhere they are symbolic, and since Java would follow those, copies stand in for
 * them while the archive is made.
 */
final class PlainPath {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private final Path jar;
  private final Path folder;

  PlainPath(Path jar) {
    this.jar = jar.toAbsolutePath();
    UUID name = UUID.nameUUIDFromBytes(this.jar.toString().getBytes(StandardCharsets.UTF_8));
    this.folder = Path.of(System.getProperty("user.home"), ".cache", "recoup", name.toString());
  }

  static boolean isNeededFor(Path jar) {
    return Runtime.version().feature() < 25 && jar.toUri().toASCIIString().contains("%");
  }

  Path jar() {
    return folder.resolve(jar.getFileName());
  }

  /** Fills the folder, and says whether that gave the jars a plain path. */
  boolean prepare() {
    try {
      if (!folder.isAbsolute() || isNeededFor(folder)) {
        return false;
      }
      if (Files.exists(folder)) {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
      Files.createDirectories(folder.resolve("lib"));
      for (Path name : names()) {
        if (WINDOWS) {
          Files.createLink(folder.resolve(name), jar.resolveSibling(name));
        } else {
          Files.copy(
              jar.resolveSibling(name), folder.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
      return !WINDOWS || Files.isSameFile(jar, jar());
    } catch (IOException e) {
      return false;
    }
  }

  /** Replaces any copies by links. */
  void finish() throws IOException {
    if (!WINDOWS) {
      for (Path name : names()) {
        Files.delete(folder.resolve(name));
        Files.createSymbolicLink(folder.resolve(name), jar.resolveSibling(name));
      }
    }
  }

  private List<Path> names() throws IOException {
    List<Path> names = new ArrayList<>(List.of(jar.getFileName()));
    MoreFiles.listFiles(jar.resolveSibling("lib"))
        .forEach(library -> names.add(Path.of("lib").resolve(library.getFileName())));
    return names;
  }
}
