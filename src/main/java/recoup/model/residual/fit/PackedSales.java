package recoup.model.residual.fit;

import com.google.common.collect.Lists;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import recoup.base.BlockStore;
import recoup.base.InOrder;

/**
 * The sales at about 45 bytes each, sorted into months, for the passes after the first. A pass
 * works on batches in parallel and merges their results in order. The batches depend on the sales
 * alone, so every sum is the same on any number of threads.
 */
final class PackedSales implements AutoCloseable {
  private static final int SALES_PER_BLOCK = 1024;
  private static final int BLOCKS_PER_BATCH = 16;
  private static final int WORTH_THREADS = 20_000;

  private record Block(Supplier<byte[]> bytes, int sales) {}

  private record Part(int month, List<Block> blocks) {}

  private final int threads;
  private final BlockStore store;
  private final Map<Integer, Pile> piles = new HashMap<>();
  private long size;

  PackedSales(Resources resources) {
    this.threads = resources.threads();
    this.store = resources.stores().get();
  }

  void add(int month, int[] codes, double response, double mpy, double msrp) {
    piles.computeIfAbsent(month, any -> new Pile()).add(codes, response, mpy, msrp);
    size++;
  }

  long size() {
    return size;
  }

  /** The months that have sales. */
  NavigableSet<Integer> months() {
    return new TreeSet<>(piles.keySet());
  }

  /** How many sales a month that has any holds. */
  long salesIn(int month) {
    Pile pile = Objects.requireNonNull(piles.get(month));
    return pile.sales + pile.blocks.stream().mapToLong(Block::sales).sum();
  }

  /** Makes a pass in batches of a bounded size. */
  <R> void inBatches(int[][] levels, Function<Batch, R> work, Consumer<R> merge) {
    pass(BLOCKS_PER_BATCH, levels, work, merge);
  }

  /** Makes a pass in which each batch is a whole month. */
  <R> void inMonths(int[][] levels, Function<Batch, R> work, Consumer<R> merge) {
    pass(Integer.MAX_VALUE, levels, work, merge);
  }

  @Override
  public void close() {
    store.close();
  }

  private <R> void pass(int blocks, int[][] levels, Function<Batch, R> work, Consumer<R> merge) {
    List<Part> parts = new ArrayList<>();
    new TreeMap<>(piles)
        .forEach(
            (month, pile) -> {
              pile.shelve();
              Lists.partition(pile.blocks, blocks).forEach(run -> parts.add(new Part(month, run)));
            });
    InOrder.run(
        parts, size < WORTH_THREADS ? 1 : threads, part -> work.apply(unpack(part, levels)), merge);
  }

  private static Batch unpack(Part part, int[][] levels) {
    Batch batch =
        new Batch(part.month(), part.blocks().stream().mapToInt(Block::sales).sum(), levels);
    part.blocks().forEach(block -> batch.unpack(block.bytes().get()));
    return batch;
  }

  /** One month's sales: those in the store, and the latest few. */
  private final class Pile {
    private final List<Block> blocks = new ArrayList<>();
    private ByteBuffer latest = ByteBuffer.allocate(Batch.MOST_BYTES_PER_SALE);
    private int sales;

    void add(int[] codes, double response, double mpy, double msrp) {
      if (latest.remaining() < Batch.MOST_BYTES_PER_SALE) {
        latest = ByteBuffer.allocate(2 * latest.capacity()).put(latest.flip());
      }
      Batch.pack(latest, codes, response, mpy, msrp);
      if (++sales == SALES_PER_BLOCK) {
        shelve();
      }
    }

    void shelve() {
      if (sales > 0) {
        blocks.add(new Block(store.put(Arrays.copyOf(latest.array(), latest.position())), sales));
        latest.clear();
        sales = 0;
      }
    }
  }
}
