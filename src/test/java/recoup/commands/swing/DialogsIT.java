package recoup.commands.swing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import recoup.testing.Programs;

/** The real windows on a virtual display: answering, cancelling, and stopping a fit. */
class DialogsIT {
  @Test
  void takeAnswersAndCancelWork() {
    Programs.require("xvfb-run");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder user =
        new ProcessBuilder(
            "xvfb-run",
            "--auto-servernum",
            java,
            "-cp",
            System.getProperty("java.class.path"),
            DialogUser.class.getName());
    assertThat(Programs.run(user)).contains("All done.");
  }
}
