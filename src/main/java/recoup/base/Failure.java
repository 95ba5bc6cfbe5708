package recoup.base;

import com.google.errorprone.annotations.FormatMethod;
import org.jspecify.annotations.Nullable;

/**
 * A spreadsheet error with its reason: one sentence that names the argument (or row and column),
 * the value, and what would do. It is thrown, and it is also the value of an error cell.
 *
 * <p>It has no stack trace, since a range may hold thousands. In the factories' formats, write
 * {@code %s} for every argument: a double then prints as a user would type it, in any locale.
 */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ErrorKind kind;
  private final String reason;
  private final boolean passedOn;

  private Failure(ErrorKind kind, String reason, boolean passedOn, @Nullable Throwable cause) {
    super(reason, cause, false, false);
    this.kind = kind;
    this.reason = reason;
    this.passedOn = passedOn;
  }

  /** {@code #VALUE!}: the wrong kind of thing. */
  @FormatMethod
  public static Failure value(String format, Object... args) {
    return new Failure(ErrorKind.VALUE, Words.format(format, args), false, null);
  }

  /** {@code #NUM!}: out of range, or no solution. */
  @FormatMethod
  public static Failure num(String format, Object... args) {
    return new Failure(ErrorKind.NUM, Words.format(format, args), false, null);
  }

  /** {@code #N/A}: not found. */
  @FormatMethod
  public static Failure notFound(String format, Object... args) {
    return new Failure(ErrorKind.NA, Words.format(format, args), false, null);
  }

  /** An error that was already in a cell, and so has no reason of ours. */
  public static Failure inCell(ErrorKind kind) {
    return new Failure(kind, "The cell holds " + kind.text() + ".", true, null);
  }

  /** Any exception as a failure. One that is not ours is a defect, and its reason says so. */
  public static Failure from(Throwable thrown) {
    if (thrown instanceof Failure failure) {
      return failure;
    }
    if (thrown instanceof OutOfMemoryError) {
      return num("Java ran out of memory; use fewer rows, or give it more with -Xmx.");
    }
    String reason = "Recoup met an unexpected fault (" + thrown + "); please report it.";
    return new Failure(ErrorKind.VALUE, reason, false, thrown);
  }

  /** This error cell's error coming back out, having been met at {@code place}. */
  public Failure metAt(String place) {
    // A failure with a reason of its own is met here only when a host could not pass a value.
    return passedOn
        ? because(place + " holds the error " + kind.text() + "; mend that cell first.")
        : in(place);
  }

  /** The same error, for another reason. */
  public Failure because(String sentence) {
    return new Failure(kind, sentence, passedOn, null);
  }

  /** The same failure, with its reason led by {@code context}, such as a row. */
  public Failure in(String context) {
    return new Failure(kind, context + ": " + reason, passedOn, getCause());
  }

  public ErrorKind kind() {
    return kind;
  }

  public String reason() {
    return reason;
  }

  /** Whether the error came in through an argument, rather than arising here. */
  public boolean isPassedOn() {
    return passedOn;
  }
}
