package recoup.kinds.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import recoup.base.FitLog;
import recoup.kinds.evidence.Case;
import recoup.kinds.evidence.Exhibit;
import recoup.kinds.evidence.ModelDescription;
import recoup.kinds.evidence.Rival;
import recoup.kinds.evidence.TestSplit;

/** What one model's kind has to say in its validation report. The report does all the rest. */
public interface Examiner {
  ModelDescription describe();

  /**
   * Reads rows with known outcomes as the fit does, each with this model's forecast. Unless it has
   * its {@link #ownSplit}, it gives one case for each usable row, before it reads the next.
   */
  void read(FitRequest data, FitLog log, Consumer<Case> sink);

  /** The other methods that could be fitted to these data. */
  default List<Rival> rivals(FitRequest data) {
    return List.of();
  }

  /** A hold-out of the data that it was fitted to, if leaving out rows of the table will not do. */
  default Optional<TestSplit> ownSplit(FitRequest data) {
    return Optional.empty();
  }

  /** Why a pass proves less than it seems to, if the outcomes tested are not all observed. */
  default Optional<String> estimatedOutcomes() {
    return Optional.empty();
  }

  /** What drives the model. Its curves may be drawn over the sample, which may be empty. */
  List<Exhibit> exhibits(List<Case> sample);
}
