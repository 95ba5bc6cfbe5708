package recoup.base;

import java.util.Arrays;
import java.util.Optional;

/** The spreadsheet errors. Recoup raises the first three; the rest only pass through it. */
public enum ErrorKind {
  /** The wrong kind of thing. */
  VALUE("#VALUE!"),
  /** Out of range, or no solution. */
  NUM("#NUM!"),
  /** Not found. */
  NA("#N/A"),
  DIV0("#DIV/0!"),
  REF("#REF!"),
  NAME("#NAME?"),
  NULL("#NULL!");

  private final String text;

  ErrorKind(String text) {
    this.text = text;
  }

  /** The error as a cell shows it. */
  public String text() {
    return text;
  }

  /** The error that a cell showing {@code text} holds, if any. */
  public static Optional<ErrorKind> fromText(String text) {
    return Arrays.stream(values()).filter(kind -> kind.text.equals(text)).findFirst();
  }
}
