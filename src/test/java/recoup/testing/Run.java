package recoup.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import recoup.cli.Main;

/** One run of the command line, in this process. */
public record Run(int exit, String out, String err) {
  /** Runs {@code recoup} with these arguments, as text. */
  public static Run recoup(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    assertThat(err.toString()).doesNotContain("unexpected fault", "\tat ");
    return new Run(exit, out.toString(), err.toString());
  }

  /** Asserts that the run succeeded. */
  public Run ok() {
    assertThat(exit).as(err).isZero();
    return this;
  }

  /** Standard output, as one number a line. */
  public double[] numbers() {
    return out.lines().mapToDouble(Double::parseDouble).toArray();
  }
}
