package recoup.stats.additive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A text input, whose levels are coded by their places in a list. */
public final class Factor {
  /** The code of a level that is not in the list. It adds nothing to any term. */
  public static final int UNSEEN = -1;

  /** The slot of the factor whose levels are a row's {@linkplain Covariates#setWords words}. */
  public static final int WORDS = -1;

  private final String name;
  private final int slot;
  private final List<String> levels;
  private final Map<String, Integer> codes = new HashMap<>();

  /** Give the levels sorted, so that no fit depends on the order of its rows. */
  public Factor(String name, int slot, List<String> levels) {
    this.name = name;
    this.slot = slot;
    this.levels = List.copyOf(levels);
    for (int code = 0; code < levels.size(); code++) {
      codes.put(levels.get(code), code);
    }
  }

  public String name() {
    return name;
  }

  public int slot() {
    return slot;
  }

  public List<String> levels() {
    return levels;
  }

  /** The code of exactly this level, or {@link #UNSEEN}. */
  public int code(String level) {
    return codes.getOrDefault(level, UNSEEN);
  }
}
