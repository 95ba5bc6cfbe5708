package recoup.kinds.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import recoup.base.Quantity;
import recoup.stats.Estimate;
import recoup.table.grid.Field;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/**
 * Writes and reads a section with a row for each term.
 *
 * @param headers those of the term, its estimate, its standard error and any further columns
 */
public record CoefficientTable(String name, List<String> headers) {
  // No cell holds infinity, so the logit of a chance of exactly 0 or 1 is written as a word.
  private static final String NEVER = "never";
  private static final String ALWAYS = "always";

  /** The usual layout: term, estimate and std_error, then any further columns. */
  public static CoefficientTable named(String name, String... further) {
    return new CoefficientTable(
        name,
        Stream.concat(Stream.of("term", "estimate", "std_error"), Stream.of(further)).toList());
  }

  /** The section, in the map's order. {@code further} gives a term's further cells. */
  public Section write(Map<String, Estimate> terms, Function<String, List<?>> further) {
    Section.Builder section = Section.builder(name, headers.toArray(String[]::new));
    terms.forEach(
        (term, estimate) -> {
          double value = estimate.value();
          Object shown = !Double.isInfinite(value) ? (Object) value : value > 0 ? ALWAYS : NEVER;
          List<Object> row = new ArrayList<>(List.of(term, shown, estimate.standardError()));
          row.addAll(further.apply(term));
          section.row(row.toArray());
        });
    return section.build();
  }

  /** The cell that holds a term's estimate. */
  public Field field(ModelTable table, String term) {
    return table.section(name).entry(term).get(headers.get(1));
  }

  /** A term's estimate, which must be finite. */
  public double number(ModelTable table, String term) {
    return field(table, term).number(Quantity.ANY);
  }

  /** A logit's intercept, which is infinite if the event never or always happened. */
  public double logit(ModelTable table, String term) {
    return switch (field(table, term).text()) {
      case NEVER -> Double.NEGATIVE_INFINITY;
      case ALWAYS -> Double.POSITIVE_INFINITY;
      default -> number(table, term);
    };
  }
}
