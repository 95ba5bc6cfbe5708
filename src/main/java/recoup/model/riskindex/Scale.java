package recoup.model.riskindex;

import recoup.base.Failure;

/** A metric's safest and riskiest values, in its own units. Either may be the larger. */
public record Scale(double safest, double riskiest) {
  public Scale {
    if (safest == riskiest) {
      throw Failure.num("safest and riskiest are both %s; give two different ends.", safest);
    }
  }

  /** Where {@code x} lies, with 0 at the safest end and 1 at the riskiest. */
  public double place(double x) {
    return (x - safest) / (riskiest - safest);
  }
}
