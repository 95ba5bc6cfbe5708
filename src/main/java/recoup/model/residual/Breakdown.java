package recoup.model.residual;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A method's rows in the explanation of a forecast.
 *
 * @param scale what the terms add up to, such as {@code logit}
 * @param vehicle the inputs that describe the vehicle, its date and its use
 * @param economy the macro variables that the method read
 * @param calculation the terms, then their sum, and last the results ({@code ptm}, {@code value})
 */
public record Breakdown(
    String scale, List<Line> vehicle, List<Line> economy, List<Line> calculation) {
  /** The note on an input that the user gave. */
  public static final String GIVEN = "given";

  /** One row. Only a term has a {@code share}, so that the shares add up. */
  public record Line(String part, String item, Object value, OptionalDouble share, String note) {
    public static Line input(String item, Object value, String note) {
      return of("input", item, value, note);
    }

    public static Line term(String name, double share, String note) {
      return new Line("term", name, "", OptionalDouble.of(share), note);
    }

    public static Line of(String part, String item, Object value, String note) {
      return new Line(part, item, value, OptionalDouble.empty(), note);
    }
  }
}
