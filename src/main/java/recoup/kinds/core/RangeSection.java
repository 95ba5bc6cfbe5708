package recoup.kinds.core;

import recoup.base.FittedRange;
import recoup.base.FittedRanges;
import recoup.base.Quantity;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The section {@code ranges} of a model table, from which scoring takes its cautions. */
public final class RangeSection {
  private static final String NAME = "ranges";

  private RangeSection() {}

  public static Section of(FittedRanges ranges) {
    Section.Builder section = Section.builder(NAME, "input", "low", "high");
    ranges.all().forEach(range -> section.row(range.input(), range.low(), range.high()));
    return section.build();
  }

  /** The table's ranges; none if it was saved before its kind kept them. */
  public static FittedRanges read(ModelTable table) {
    return new FittedRanges(
        table.find(NAME).stream()
            .flatMap(section -> section.entries().stream())
            .map(RangeSection::range)
            .toList());
  }

  private static FittedRange range(Section.Entry entry) {
    return new FittedRange(
        entry.get("input").text(),
        entry.get("low").number(Quantity.ANY),
        entry.get("high").number(Quantity.ANY));
  }
}
