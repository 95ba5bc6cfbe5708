package recoup.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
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
 * has a space or an accent. So it is given copies in a folder with a plain name, which then become
 * links to the real jars. Java accepts the archive, since both paths lead to one file.
 */
final class PlainPath {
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

  /** Copies the jars, and says whether that gave them a plain path. */
  boolean copy() {
    try {
      if (!folder.isAbsolute() || isNeededFor(folder)) {
        return false;
      }
      if (Files.exists(folder)) {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
      Files.createDirectories(folder.resolve("lib"));
      for (Path name : names()) {
        Files.copy(
            jar.resolveSibling(name), folder.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Replaces each copy by a link. */
  void link() throws IOException {
    for (Path name : names()) {
      Files.delete(folder.resolve(name));
    }
    for (Path name : names()) {
      try {
        Files.createSymbolicLink(folder.resolve(name), jar.resolveSibling(name));
      } catch (IOException forbiddenOnWindows) {
        Files.createLink(folder.resolve(name), jar.resolveSibling(name));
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
