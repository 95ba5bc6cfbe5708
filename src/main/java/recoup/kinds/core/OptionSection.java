package recoup.kinds.core;

import java.util.Optional;
import java.util.stream.Stream;
import recoup.table.Role;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/**
 * The section {@code options}: those that a fit was given, under the kind's spellings and in its
 * order. The reading options are left out, so that a model has the same handle however its data
 * were stored.
 */
public final class OptionSection {
  private static final String NAME = "options";
  private static final String GIVEN = "given";

  private OptionSection() {}

  static Section of(ModelKind<?> kind, Options given) {
    Section.Builder section = Section.builder(NAME, GIVEN);
    // Key and value share a cell, or a spreadsheet would turn a value such as 2015-06 into a date.
    Stream.concat(kind.options().stream().map(Option::key), kind.roles().stream().map(Role::name))
        .distinct()
        .filter(given::has)
        .forEach(key -> section.row(key + "=" + given.get(key).text()));
    return section.build();
  }

  /** The fit's options; empty if the table was saved before they were kept. */
  public static Optional<Options> read(ModelTable table) {
    return table
        .find(NAME)
        .map(
            section ->
                Options.ofPairs(
                    section.entries().stream().map(entry -> entry.get(GIVEN).text()).toList()));
  }
}
