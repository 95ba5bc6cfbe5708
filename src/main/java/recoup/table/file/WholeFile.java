package recoup.table.file;

import com.google.common.base.Throwables;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import recoup.base.Failure;

/** Writes a file whole or not at all: to a new file beside it, which then takes its name. */
public final class WholeFile {
  /** A file's content. */
  @FunctionalInterface
  public interface Content {
    /** Writes the content, leaving the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private static final String DRAFT = ".recoup-%s.part";
  private static final Duration STALE_AFTER = Duration.ofDays(1);

  private static final int BUFFER = 1 << 16;

  private WholeFile() {}

  /** Writes the file, or fails and leaves what was there. */
  public static void write(Path file, Content content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw Failure.value("%s is a folder or a device; name a file to write.", file);
      }
      replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
    } catch (IOException | RuntimeException e) {
      // The libraries wrap a full disk in exceptions of their own.
      Optional<Throwable> cause =
          Throwables.getCausalChain(e).stream().filter(IOException.class::isInstance).findFirst();
      if (cause.isEmpty()) {
        throw (RuntimeException) e;
      }
      throw TableFiles.cannot("write", file, (IOException) cause.get());
    }
  }

  /** Fails if another program would stop the file from being written. Ask before long work. */
  public static void requireFree(Path file) {
    if (HeldFile.forbids(file, StandardOpenOption.WRITE)) {
      throw held(file);
    }
  }

  private static Failure held(Path file) {
    return Failure.value("Cannot write %s: %s.", file, HeldFile.REASON);
  }

  private static void rename(Path draft, Path target) throws IOException {
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      // Windows says only that access is denied, even where the user has every right.
      if (HeldFile.canBeHeld(target) && Files.isWritable(target)) {
        throw held(target);
      }
      throw e;
    }
  }

  /** Removes the drafts of writers that were killed, which no longer change. */
  private static void sweep(Path folder) {
    FileTime stale = FileTime.from(Instant.now().minus(STALE_AFTER));
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT.formatted("*"))) {
      for (Path draft : drafts) {
        if (Files.getLastModifiedTime(draft).compareTo(stale) < 0) {
          Files.delete(draft);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // They may be another user's, and do no harm.
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    String name = DRAFT.formatted(Long.toHexString(ThreadLocalRandom.current().nextLong()));
    Path draft = Files.createFile(target.resolveSibling(name));
    sweep(Objects.requireNonNull(target.getParent()));
    draft.toFile().deleteOnExit(); // for an interrupt, which skips the finally block
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
        }
        OutputStream buffered = new BufferedOutputStream(out, BUFFER);
        content.writeTo(buffered);
        buffered.flush();
        out.getFD().sync();
      }
      rename(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
