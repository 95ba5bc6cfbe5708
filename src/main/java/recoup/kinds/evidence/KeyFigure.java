package recoup.kinds.evidence;

import java.util.OptionalDouble;
import recoup.base.Months;
import recoup.base.Quantity;
import recoup.table.cell.Cells;
import recoup.table.model.ModelTable;

/** An item of a model's section {@code summary}, with its label in plain words. */
public record KeyFigure(String item, String label, Display display) {
  /** The figure; empty if the table lacks it, as an older one may. */
  public OptionalDouble in(ModelTable table) {
    return table.summaryItem(item).stream()
        .filter(value -> Cells.isFigure(value.cell()))
        .mapToDouble(
            value ->
                display == Display.MONTH ? Months.of(value.month()) : value.number(Quantity.ANY))
        .findFirst();
  }
}
