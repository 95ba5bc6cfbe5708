package recoup.call;

import com.google.common.collect.Lists;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import recoup.base.ErrorKind;
import recoup.base.Failure;

/** The latest failures, since an error cell has no room for its reason. A repeat is kept once. */
public final class ErrorLog {
  /** How many failures are kept. */
  public static final int CAPACITY = 1000;

  /** A failure, and the function that it came from. */
  public record Entry(String function, ErrorKind kind, String reason) {}

  private static final Set<Entry> ENTRIES = new LinkedHashSet<>();

  private ErrorLog() {}

  /** Notes a failure as the latest. */
  public static synchronized void record(String function, Failure failure) {
    Entry entry = new Entry(function, failure.kind(), failure.reason());
    ENTRIES.remove(entry);
    ENTRIES.add(entry);
    if (ENTRIES.size() > CAPACITY) {
      ENTRIES.remove(ENTRIES.iterator().next());
    }
  }

  /** Up to {@code count} failures, the newest first. */
  public static synchronized List<Entry> latest(int count) {
    return Lists.reverse(List.copyOf(ENTRIES)).stream().limit(count).toList();
  }
}
