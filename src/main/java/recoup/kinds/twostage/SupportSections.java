package recoup.kinds.twostage;

import recoup.base.Quantity;
import recoup.kinds.core.RangeSection;
import recoup.model.validation.LgdSupport;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** The reach of an LGD model's data in its table, and back. An older table has none of it. */
public final class SupportSections {
  private static final String MISSED = "lgd_where_none_predicted";

  private SupportSections() {}

  /** Adds any missed loss to the summary, and returns the section of ranges. */
  public static Section write(LgdSupport support, Section.Builder summary) {
    if (support.missedLoss() > 0) {
      summary.row(MISSED, support.missedLoss());
    }
    return RangeSection.of(support.ranges());
  }

  public static LgdSupport read(ModelTable table) {
    Section summary = table.section("summary");
    boolean missed = summary.rows().stream().anyMatch(row -> MISSED.equals(row.get(0)));
    return new LgdSupport(
        RangeSection.read(table), missed ? summary.item(MISSED).number(Quantity.POSITIVE) : 0);
  }
}
