package recoup.model.residual;

import com.google.common.collect.ImmutableList;
import java.util.Locale;

/** The ways to fit a residual value model. */
public enum Method {
  CHAMPION,
  CHALLENGER,
  ENHANCED,
  HEDONIC;

  /**
   * Those that a {@link PublishedModel} holds, and that a validation compares unless told
   * otherwise.
   */
  public static final ImmutableList<Method> PUBLISHED =
      ImmutableList.of(CHAMPION, CHALLENGER, ENHANCED);

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
