package recoup.kinds.evidence;

import com.google.common.collect.Range;
import java.util.List;
import java.util.Optional;
import recoup.base.FittedRanges;

/**
 * What a report says of a model before any test.
 *
 * @param purpose what it is for, in a sentence or two
 * @param method what a sentence calls its method: "the champion method"
 * @param credit how the method works, and whose it is
 * @param figures its headline figures
 * @param ranges those of the inputs that a user gives
 * @param months the first and last months fitted; none if the model does not keep them
 */
public record ModelDescription(
    String purpose,
    String method,
    String credit,
    List<KeyFigure> figures,
    FittedRanges ranges,
    Optional<Range<Integer>> months) {}
