package recoup.table.file;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import recoup.base.BlockStore;
import recoup.base.Failure;
import recoup.table.grid.CellSource;

/**
 * A store that overflows from memory into a temporary file. The operating system deletes the file
 * when it is closed or the process ends, however that comes about.
 */
public final class FileBlockStore implements BlockStore {
  private static final long MOST_IN_MEMORY = 256L << 20;

  /** Makes an empty file in a folder. */
  @FunctionalInterface
  interface Disk {
    SeekableByteChannel create(Path folder) throws IOException;
  }

  private final Path folder;
  private final Disk disk;
  private long memoryLeft;
  private @Nullable SeekableByteChannel file;
  private long written;

  FileBlockStore(Path folder, long memory, Disk disk) {
    this.folder = folder;
    this.memoryLeft = memory;
    this.disk = disk;
  }

  /** A store for data from these sources. Ranges stay in memory: functions touch no file. */
  public static BlockStore forData(List<CellSource> sources) {
    if (sources.stream().allMatch(data -> data.fileName().isEmpty())) {
      return BlockStore.MEMORY;
    }
    return in(
        Path.of(System.getProperty("java.io.tmpdir")),
        Math.min(MOST_IN_MEMORY, Runtime.getRuntime().maxMemory() / 8));
  }

  /** A store that overflows into a folder after so many bytes. */
  public static BlockStore in(Path folder, long memory) {
    return new FileBlockStore(folder, memory, FileBlockStore::temporaryFile);
  }

  @Override
  public synchronized Supplier<byte[]> put(byte[] block) {
    int length = block.length;
    if (length <= memoryLeft) {
      memoryLeft -= length;
      return BlockStore.MEMORY.put(block);
    }
    try {
      if (file == null) {
        file = disk.create(folder);
      }
      SeekableByteChannel channel = file;
      long start = written;
      channel.position(start);
      for (ByteBuffer rest = ByteBuffer.wrap(block); rest.hasRemaining(); ) {
        written += channel.write(rest);
      }
      return () -> read(channel, start, length);
    } catch (IOException e) {
      throw cannot("write", e);
    }
  }

  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw cannot("close", e);
    }
  }

  static SeekableByteChannel temporaryFile(Path folder) throws IOException {
    return Files.newByteChannel(
        Files.createTempFile(folder, "recoup-", ".tmp"),
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  private synchronized byte[] read(SeekableByteChannel channel, long start, int length) {
    try {
      byte[] block = new byte[length];
      ByteStreams.readFully(Channels.newInputStream(channel.position(start)), block);
      return block;
    } catch (IOException e) {
      throw cannot("read", e);
    }
  }

  private RuntimeException cannot(String verb, IOException cause) {
    if (cause instanceof ClosedByInterruptException) {
      return new CancellationException();
    }
    return Failure.value(
        "%s Free some space there, or name another folder with the Java option"
            + " -Djava.io.tmpdir=FOLDER.",
        TableFiles.cannot(verb + " the fit's temporary file in", folder, cause).reason());
  }
}
