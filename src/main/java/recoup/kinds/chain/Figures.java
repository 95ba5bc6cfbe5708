package recoup.kinds.chain;

import java.util.List;
import java.util.stream.Stream;
import recoup.table.cell.Cells;
import recoup.table.model.Section;

/** How the two kinds' sections show their figures. */
final class Figures {
  private Figures() {}

  /** The cells, followed by the numbers. */
  static Object[] row(List<?> cells, List<Double> numbers) {
    return Stream.concat(cells.stream(), numbers.stream().map(Cells::orBlank)).toArray();
  }

  /** A section whose headers are these, followed by those. */
  static Section.Builder section(String name, List<String> first, List<String> rest) {
    return Section.builder(
        name, Stream.concat(first.stream(), rest.stream()).toArray(String[]::new));
  }
}
