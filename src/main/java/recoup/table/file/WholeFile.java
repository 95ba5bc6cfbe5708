package recoup.table.file;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;
import recoup.base.Failure;

/** Writes a file whole or not at all: to a new file beside it, which then takes its name. */
public final class WholeFile {
  /** A file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes the content, leaving the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /** Writes the file, or fails and leaves what was there. */
  public static void write(Path file, Content content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw Failure.value("%s is a folder or a device; name a file to write.", file);
      }
      replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
    } catch (UncheckedIOException e) {
      throw TableFiles.cannot("write", file, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw TableFiles.cannot("write", file, e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = Files.createFile(target.resolveSibling(".recoup-" + UUID.randomUUID() + ".part"));
    draft.toFile().deleteOnExit(); // for an interrupt, which skips the finally block
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        OutputStream buffered = new BufferedOutputStream(out);
        content.writeTo(buffered);
        buffered.flush();
        out.getFD().sync();
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
