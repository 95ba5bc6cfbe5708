package recoup.headless;

import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.call.Catalogue;

/** Why a formula with a function that is neither Excel's here, nor Recoup's, is not calculated. */
final class UnknownFunction {
  private UnknownFunction() {}

  static Failure named(String stored) {
    String name = stored.replaceFirst("(?i)^(?:_xl\\w+\\.)+", "");
    return Failure.value(
        "the function %s is not known here%s",
        name,
        Names.nearest(name, Catalogue.names())
            .filter(near -> couldMean(name.toUpperCase(Locale.ROOT), near))
            .map(near -> " (did you mean " + near + "?)")
            .orElse(""));
  }

  /** Most unknown names are Excel's or a macro's, so only a close one is taken for a slip. */
  private static boolean couldMean(String name, String ours) {
    int family = ours.indexOf('_') + 1;
    return (family > 0 && name.startsWith(ours.substring(0, family)))
        || new LevenshteinDistance(name.length() / 4).apply(name, ours) >= 0;
  }
}
