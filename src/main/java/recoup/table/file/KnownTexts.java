package recoup.table.file;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cells of texts that a file repeats, so that each is decoded only once. Threads share it
 * without locks: an entry never changes, and one that is lost is only decoded again.
 */
final class KnownTexts {
  private static final int SLOT_BITS = 15;
  private static final int LONGEST = 100;
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** A text's first and last eight bytes tell it from all others of its length, up to 16. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Entry(long head, long tail, int length, byte[] bytes, Object cell) {}

  private final @Nullable Entry[] entries = new Entry[1 << SLOT_BITS];

  /** The cell of the bytes from {@code start} to {@code end}, if it is known. */
  @Nullable Object find(long head, long tail, byte[] bytes, int start, int end) {
    int first = slot(head, tail);
    for (int slot = first; ; slot ^= 1) {
      Entry known = entries[slot];
      if (known != null
          && known.head == head
          && known.tail == tail
          && known.length == end - start
          && (known.length <= 2 * Long.BYTES
              || Arrays.equals(known.bytes, 0, known.length, bytes, start, end))) {
        return known.cell;
      }
      if (slot != first) {
        return null;
      }
    }
  }

  /** Keeps a cell in a free slot of its two, or if {@code pressing}, in place of another. */
  void offer(
      long head, long tail, byte[] bytes, int start, int end, Object cell, boolean pressing) {
    int slot = slot(head, tail);
    slot ^= entries[slot ^ 1] == null && entries[slot] != null ? 1 : 0;
    if ((pressing || entries[slot] == null) && end - start <= LONGEST) {
      entries[slot] =
          new Entry(head, tail, end - start, Arrays.copyOfRange(bytes, start, end), cell);
    }
  }

  private static int slot(long head, long tail) {
    long hash = (head + Long.rotateLeft(tail * MIX, Integer.SIZE)) * MIX;
    return (int) (hash >>> (Long.SIZE - SLOT_BITS));
  }
}
