package recoup.base;

import java.util.Optional;

/**
 * Tells, from a hash of each row, whether the same rows were given twice. Single rows can match by
 * chance, so it looks for two things that chance does not explain: runs of rows that come again in
 * the same order, and nearly every row coming an even number of times.
 */
final class RepeatedRows {
  /** A run is 8 rows, since its hash moves up by 8 of its 64 bits at each row. */
  private static final int BITS_A_ROW = 8;

  private static final int MOST_KEPT = 8192;
  private static final int FEWEST_ROWS = 10;
  private static final double SHARE_OF_RUNS = 0.05;
  private static final double SHARE_EVEN = 0.95;

  private final Counts rows = new Counts();
  private final Counts runs = new Counts();
  private long last;
  private long run;

  void add(long hash) {
    long row = mixed(hash);
    rows.add(row, 1);
    if (row != last) { // sorted data may have many equal rows together
      run = (run << BITS_A_ROW) ^ row;
      runs.add(mixed(run), 1);
      last = row;
    }
  }

  void merge(RepeatedRows later) {
    later.rows.addTo(rows);
    later.runs.addTo(runs);
  }

  Optional<String> warning() {
    int distinct = rows.distinct;
    int even = rows.even();
    if (distinct < FEWEST_ROWS
        || (even < SHARE_EVEN * distinct && runs.shareRepeated() < SHARE_OF_RUNS)) {
      return Optional.empty();
    }
    return Optional.of(
        Words.format(
            "The same rows seem to be given twice: about %.0f%% of them repeat an earlier row in"
                + " every column. Copies make a fit look surer than it is; check that no file or"
                + " block is there twice.",
            100 * rows.shareRepeated()));
  }

  /** Spreads a hash over all 64 bits, by multiplying with 2^64 over the golden ratio. */
  private static long mixed(long hash) {
    long spread = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
    spread = (spread ^ (spread >>> 32)) * 0x9E3779B97F4A7C15L;
    return spread ^ (spread >>> 32);
  }

  /**
   * Counts a sample of hashes: those whose low bits are 0. All copies of a row are in it, or none.
   */
  private static final class Counts {
    private long[] hashes = new long[16];
    private long[] counts = new long[16]; // 0 in a free slot
    private int distinct;
    private long total;
    private long mask;

    void add(long hash, long times) {
      if ((hash & mask) == 0) {
        count(hash, times);
        if (distinct > MOST_KEPT || 2 * distinct > hashes.length) {
          makeRoom();
        }
      }
    }

    private void count(long hash, long times) {
      int last = hashes.length - 1;
      int slot = (int) (hash >>> Integer.SIZE) & last;
      while (counts[slot] != 0 && hashes[slot] != hash) {
        slot = (slot + 1) & last;
      }
      distinct += counts[slot] == 0 ? 1 : 0;
      hashes[slot] = hash;
      counts[slot] += times;
      total += times;
    }

    /** Grows the table, or if it is at its largest, halves the sample. */
    private void makeRoom() {
      long[] oldHashes = hashes;
      long[] oldCounts = counts;
      boolean full = distinct > MOST_KEPT;
      mask = full ? 2 * mask + 1 : mask;
      hashes = new long[(full ? 1 : 2) * oldHashes.length];
      counts = new long[hashes.length];
      distinct = 0;
      total = 0;
      for (int slot = 0; slot < oldHashes.length; slot++) {
        if (oldCounts[slot] != 0 && (oldHashes[slot] & mask) == 0) {
          count(oldHashes[slot], oldCounts[slot]);
        }
      }
    }

    void addTo(Counts other) {
      for (int slot = 0; slot < hashes.length; slot++) {
        if (counts[slot] != 0) {
          other.add(hashes[slot], counts[slot]);
        }
      }
    }

    /** How many of the hashes came an even number of times. */
    int even() {
      int even = 0;
      for (long count : counts) {
        even += count != 0 && count % 2 == 0 ? 1 : 0;
      }
      return even;
    }

    double shareRepeated() {
      return 1 - distinct / (double) total;
    }
  }
}
