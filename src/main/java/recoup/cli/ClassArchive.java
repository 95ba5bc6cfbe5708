package recoup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Java's archive of the classes that commands load, with which it starts in under half the time.
 * The launchers name the file, and hand it to Java if it exists. Java ignores an archive of another
 * jar or another Java, so a stamp beside it records what it was made for.
 */
final class ClassArchive {
  private static final String VARIABLE = "RECOUP_ARCHIVE";
  private static final long MINUTES_ALLOWED = 2;

  private final Path file;
  private final Path stamp;
  private final File jar = new File(System.getProperty("java.class.path"));

  private ClassArchive(Path file) {
    this.file = file;
    this.stamp = Path.of(file + ".txt");
  }

  /**
   * Makes the archive unless it is current. All works without one, so this never fails. Only a name
   * that ends in .jsa is taken, since the file is replaced.
   */
  static void renewIfStale(PrintWriter err) {
    String name = System.getenv(VARIABLE);
    try {
      if (name != null && name.endsWith(".jsa") && new File(name).isAbsolute()) {
        ClassArchive archive = new ClassArchive(Path.of(name));
        if (!archive.isCurrent() && canBeAnArgument(name)) {
          archive.renew(err);
        }
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The folder is read-only or full, or Windows keeps the stamp for a command that is renewing.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean canBeAnArgument(String text) {
    return Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(text);
  }

  private boolean isCurrent() throws IOException {
    return Files.exists(stamp) && Arrays.equals(Files.readAllBytes(stamp), state());
  }

  /** With no archive the state holds the day, so that a failed attempt is repeated once a day. */
  private byte[] state() {
    long size = file.toFile().length();
    long day = TimeUnit.MILLISECONDS.toDays(System.currentTimeMillis());
    return List.of(
            System.getProperty("java.home"),
            System.getProperty("java.vm.version"),
            jar,
            jar.length(),
            jar.lastModified(),
            PlainPath.isNeededFor(jar.toPath()) && Files.exists(new PlainPath(jar.toPath()).jar()),
            size > 0 ? size : -day)
        .toString()
        .getBytes(UTF_8);
  }

  private void renew(PrintWriter err) throws IOException, InterruptedException {
    MoreFiles.createParentDirectories(file);
    try (FileChannel record = FileChannel.open(stamp, CREATE, WRITE)) {
      // Of the commands that start together, one does the work and the others do not wait for it.
      if (record.tryLock() == null) {
        return;
      }
      if (Terminal.shows(err)) {
        err.println("recoup: preparing to start faster, which is needed once...");
      }
      Path work = Path.of(file + ".part");
      try {
        remove(work);
        Files.deleteIfExists(file);
        make(Files.createDirectory(work));
      } finally {
        record.truncate(0).write(ByteBuffer.wrap(state()));
        remove(work);
      }
    }
  }

  /** The archive gets its name only when it is whole, since half of one could crash Java. */
  private void make(Path work) throws IOException, InterruptedException {
    Path classes = work.resolve("classes.txt");
    Path draft = work.resolve("draft.jsa");
    String rehearsal = Rehearsal.class.getName();
    PlainPath plain = new PlainPath(jar.toPath());
    boolean linked = PlainPath.isNeededFor(jar.toPath()) && plain.prepare();
    Path from = linked ? plain.jar() : jar.toPath();
    boolean made =
        java(from, "-XX:DumpLoadedClassList=" + classes, rehearsal, work.toString())
            && java(
                from,
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classes,
                "-XX:SharedArchiveFile=" + draft);
    if (linked) {
      plain.finish();
    }
    if (made && draft.toFile().setWritable(true)) { // Windows would not delete a read-only file
      try (FileChannel written = FileChannel.open(draft, WRITE)) {
        written.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Runs this Java in silence, and says whether it succeeded. */
  private static boolean java(Path jar, String... arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(java, "-Xmx256m", "-XX:TieredStopAtLevel=1", "-cp", jar.toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().remove(VARIABLE);
    Process process = builder.redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start();
    try {
      return process.waitFor(MINUTES_ALLOWED, TimeUnit.MINUTES) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }

  private static void remove(Path folder) throws IOException {
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
