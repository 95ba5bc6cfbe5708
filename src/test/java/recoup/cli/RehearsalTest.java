package recoup.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.testing.Run;

/** A rehearsal that failed would do so in silence, and leave classes out of the archive. */
class RehearsalTest {
  @Test
  void everyCommandSucceeds(@TempDir Path folder) {
    Rehearsal.commands(folder).forEach(command -> Run.recoup(command.toArray()).ok());
  }
}
