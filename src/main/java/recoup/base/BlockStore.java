package recoup.base;

import java.util.function.Supplier;

/** Keeps blocks of bytes until it is closed, so that a fit need read its source only once. */
@FunctionalInterface
public interface BlockStore extends AutoCloseable {
  /** Keeps the blocks in memory. */
  BlockStore MEMORY = block -> () -> block;

  /** Takes a block, which must not change afterwards. Any thread may ask the result for it. */
  Supplier<byte[]> put(byte[] block);

  @Override
  default void close() {}
}
