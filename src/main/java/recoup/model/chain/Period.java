package recoup.model.chain;

import java.util.OptionalInt;

/**
 * One of the three periods, and where it came from.
 *
 * @param reason the evidence, or why there was too little
 */
public record Period(int months, Source source, String reason) {
  /** What chose the period. */
  public enum Source {
    DATA,
    OPTION,
    PUBLISHED
  }

  /** The period that the user gave, or else this one. */
  Period unless(OptionalInt given) {
    if (given.isEmpty()) {
      return this;
    }
    String study = source == Source.DATA ? "the study gives " + months : reason;
    return new Period(given.getAsInt(), Source.OPTION, study);
  }
}
