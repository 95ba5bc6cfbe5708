package recoup.call;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** What is running: this release, in which host, on which Java. */
public final class About {
  private static volatile String host = "unknown";

  private About() {}

  /** Each host says its name when it starts. */
  public static void setHost(String name) {
    host = name;
  }

  /** The release's number. */
  public static String version() {
    try {
      return Resources.toString(
              Resources.getResource(About.class, "/recoup/version.txt"), StandardCharsets.UTF_8)
          .trim();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** All three, on one line. */
  public static String describe() {
    return "Recoup " + version() + "; host: " + host + "; Java " + Runtime.version();
  }
}
