package recoup.model.residual.fit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The choices in a fit.
 *
 * @param macroTerms whether to have them; if empty, the length of the history decides
 * @param monthTerms likewise, for month-of-year
 * @param penalties the enhanced model's three, each chosen from the data if empty
 */
public record FitSettings(
    int minLevelCount,
    int minQualityCount,
    int minGroup,
    Optional<Boolean> macroTerms,
    Optional<Boolean> monthTerms,
    List<OptionalDouble> penalties,
    Resources resources) {
  public FitSettings {
    penalties = List.copyOf(penalties);
  }
}
