package recoup.testing;

import java.nio.file.Path;

/** Made-up files in the forms of real ones that were once misread. */
public final class Untidy {
  private Untidy() {}

  public static Path file(String name) {
    return Path.of("src/test/resources/untidy", name);
  }
}
