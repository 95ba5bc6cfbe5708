package recoup.table.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.base.BlockStore;
import recoup.base.Failure;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** The temporary file of a large fit. */
class FileBlockStoreTest {
  @TempDir Path folder;
  private final List<SeekableByteChannel> opened = new ArrayList<>();

  private FileBlockStore store(long memory) {
    return new FileBlockStore(
        folder,
        memory,
        where -> {
          opened.add(FileBlockStore.temporaryFile(where));
          return opened.get(0);
        });
  }

  @Test
  void givesBackEachBlockFromMemoryOrTheFileAndLeavesNothing() {
    try (BlockStore store = store(3)) {
      Supplier<byte[]> first = store.put(new byte[] {1, 2, 3});
      assertThat(opened).isEmpty();
      Supplier<byte[]> second = store.put(new byte[] {4, 5});
      Supplier<byte[]> third = store.put(new byte[] {6});
      assertThat(second.get()).containsExactly(4, 5);
      assertThat(store.put(new byte[] {7, 8}).get()).containsExactly(7, 8);
      assertThat(third.get()).containsExactly(6);
      assertThat(first.get()).containsExactly(1, 2, 3);
    }
    assertThat(opened).singleElement().matches(file -> !file.isOpen());
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInterruptCancelsAndLeavesNothing() {
    try (BlockStore store = store(0)) {
      Supplier<byte[]> block = store.put(new byte[] {1});
      Thread.currentThread().interrupt();
      assertThatThrownBy(block::get).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFullDiskSaysWhatToDo() {
    SeekableByteChannel full =
        (SeekableByteChannel)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {SeekableByteChannel.class},
                (self, method, arguments) -> {
                  if (method.getName().equals("write")) {
                    throw new IOException("No space left on device");
                  }
                  return null;
                });
    try (BlockStore store = new FileBlockStore(folder, 0, where -> full)) {
      assertThatThrownBy(() -> store.put(new byte[] {1}))
          .isInstanceOf(Failure.class)
          .hasMessageContainingAll(
              "temporary file in " + folder, "No space left on device", "-Djava.io.tmpdir");
    }
  }

  @Test
  void aMissingFolderSaysSo() {
    try (BlockStore store = FileBlockStore.in(folder.resolve("gone"), 0)) {
      assertThatThrownBy(() -> store.put(new byte[] {1}))
          .isInstanceOf(Failure.class)
          .hasMessageContaining("no such file or folder");
    }
  }

  @Test
  void onlyDataFromFilesMayOverflowIntoOne() throws IOException {
    Path file = Files.writeString(folder.resolve("sales.csv"), "price\n1\n");
    assertThat(FileBlockStore.forData(List.of(Grid.single(1.0)))).isSameAs(BlockStore.MEMORY);
    assertThat(FileBlockStore.forData(List.of(TableFiles.open(file, Options.NONE, Progress.NONE))))
        .isInstanceOf(FileBlockStore.class);
  }
}
