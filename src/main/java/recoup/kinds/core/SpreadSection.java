package recoup.kinds.core;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.base.FittedRange;
import recoup.base.FittedSpread;
import recoup.base.Words;
import recoup.table.grid.Field;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/**
 * The section {@code spreads}, with which a back-test compares later rows. Each input has one row,
 * with its groups listed as text, since a live fit's table has little room to grow.
 */
public final class SpreadSection {
  private static final String NAME = "spreads";
  private static final String BAR = " | ";
  private static final String TO = " to ";

  private SpreadSection() {}

  static Section of(List<FittedSpread> spreads) {
    Section.Builder section = Section.builder(NAME, "input", "groups", "rows", "well_covered");
    for (FittedSpread spread : spreads) {
      Stream<String> groups =
          Stream.concat(spread.bands().stream().map(SpreadSection::text), spread.levels().stream());
      section.row(
          spread.input(),
          groups.collect(
              Collectors.joining(
                  BAR, "", BAR + (spread.isNumeric() ? FittedSpread.BLANK : "(others)"))),
          spread.rows().stream().map(String::valueOf).collect(Collectors.joining(BAR)),
          spread.dense().map(SpreadSection::text).orElse(""));
    }
    return section.build();
  }

  /** The table's spreads; none if it was saved before they were kept. */
  public static List<FittedSpread> read(ModelTable table) {
    return table.find(NAME).stream()
        .flatMap(section -> section.entries().stream())
        .map(SpreadSection::spread)
        .toList();
  }

  private static FittedSpread spread(Section.Entry entry) {
    String input = entry.get("input").text();
    Field groups = entry.get("groups");
    Field counts = entry.get("rows");
    Field dense = entry.get("well_covered");
    List<String> named = parts(groups).subList(0, parts(groups).size() - 1);
    List<Long> rows = parts(counts).stream().map(count -> (long) number(count, counts)).toList();
    return dense.isBlank()
        ? new FittedSpread(input, List.of(), named, rows, Optional.empty())
        : new FittedSpread(
            input,
            named.stream().map(band -> range(input, band, groups)).toList(),
            List.of(),
            rows,
            Optional.of(range(input, dense.text(), dense)));
  }

  private static List<String> parts(Field cell) {
    return Splitter.on('|').trimResults().splitToList(cell.text());
  }

  private static String text(FittedRange range) {
    return Words.exact(range.low()) + TO + Words.exact(range.high());
  }

  private static FittedRange range(String input, String text, Field cell) {
    List<String> ends = Splitter.on(TO).splitToList(text);
    return new FittedRange(
        input, number(ends.get(0), cell), number(ends.get(ends.size() - 1), cell));
  }

  private static double number(String text, Field cell) {
    Double x = Doubles.tryParse(text);
    if (x == null) {
      throw cell.wrongKind("the cell as the fit gave it");
    }
    return x;
  }
}
