package recoup.cli;

import java.io.Console;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Whether a person or a file receives each standard stream. */
enum Terminal {
  OUT("sun.stdout.encoding"),
  ERR("sun.stderr.encoding");

  /** Up to Java 18, this property is set for a stream only if it is a terminal. */
  private final String property;

  Terminal(String property) {
    this.property = property;
  }

  boolean isAttached() {
    return encoding().isPresent();
  }

  /** Whether a person reads what this writer prints. */
  static boolean shows(PrintWriter writer) {
    return writer instanceof Screen;
  }

  PrintWriter writer() {
    OutputStream stream = this == OUT ? System.out : System.err;
    return isAttached()
        ? new Screen(stream, charset())
        : new PrintWriter(stream, this == ERR, charset());
  }

  /** A Windows console has a code page of its own. Files and pipes always get UTF-8. */
  Charset charset() {
    return encoding()
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .orElse(StandardCharsets.UTF_8);
  }

  private Optional<String> encoding() {
    return Runtime.version().feature() <= 18
        ? Optional.ofNullable(System.getProperty(property))
        : Optional.ofNullable(System.console())
            .filter(Terminal::isReal)
            .map(console -> console.charset().name());
  }

  /** From Java 22 there may be a console with no terminal behind it, and a method to ask. */
  private static boolean isReal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  private static final class Screen extends PrintWriter {
    Screen(OutputStream stream, Charset charset) {
      super(stream, true, charset);
    }
  }
}
