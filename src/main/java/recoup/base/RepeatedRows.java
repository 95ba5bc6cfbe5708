package recoup.base;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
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
    later.rows.seen.forEachEntry(rows::add);
    later.runs.seen.forEachEntry(runs::add);
  }

  Optional<String> warning() {
    int distinct = rows.seen.elementSet().size();
    long even = rows.seen.entrySet().stream().filter(row -> row.getCount() % 2 == 0).count();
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
    private final Multiset<Long> seen = HashMultiset.create();
    private long mask;

    void add(long hash, int times) {
      if ((hash & mask) == 0) {
        seen.add(hash, times);
        if (seen.elementSet().size() > MOST_KEPT) {
          mask = 2 * mask + 1;
          seen.elementSet().removeIf(kept -> (kept & mask) != 0);
        }
      }
    }

    double shareRepeated() {
      return 1 - seen.elementSet().size() / (double) seen.size();
    }
  }
}
