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
    return new LgdSupport(
        RangeSection.read(table),
        table.summaryItem(MISSED).map(loss -> loss.number(Quantity.POSITIVE)).orElse(0.0));
  }
}
