package recoup.model.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import recoup.base.Failure;
import recoup.base.Months;
import recoup.base.Words;

/** The rows' reports of one account's sale, which must agree. */
final class SaleReports {
  /** The earliest of each different report. */
  private final List<CollateralSale> reports = new ArrayList<>(1);

  void add(CollateralSale told) {
    for (int i = 0; i < reports.size(); i++) {
      CollateralSale known = reports.get(i);
      if (known.month() == told.month() && Double.compare(known.proceeds(), told.proceeds()) == 0) {
        reports.set(i, known.recorded() <= told.recorded() ? known : told);
        return;
      }
    }
    reports.add(told);
  }

  /** Drops the dates outside these months that have no proceeds, and says if there were any. */
  boolean dropPlaceholders(int first, int last) {
    return reports.removeIf(
        sale -> !isPriced(sale) && (sale.month() < first || sale.month() > last));
  }

  void requireOneSale(String account) {
    reports.sort(Comparator.comparingInt(CollateralSale::recorded));
    for (CollateralSale later : reports) {
      for (CollateralSale first : reports) {
        if (first.month() != later.month()
            || (isPriced(first) && isPriced(later) && first.proceeds() != later.proceeds())) {
          throw Failure.value(
              "The account %s has two different sales, in the rows for %s and %s; put its proceeds"
                  + " in one row, or give every row the same sale_date and proceeds.",
              Words.quote(account),
              Months.text(Math.min(first.recorded(), later.recorded())),
              Months.text(Math.max(first.recorded(), later.recorded())));
        }
      }
    }
  }

  /** The sale, if it has both happened and been reported by that month. */
  Optional<CollateralSale> knownBy(int month) {
    return reports.stream()
        .filter(sale -> sale.month() <= month && sale.recorded() <= month)
        .reduce((known, told) -> isPriced(told) || Double.isNaN(known.proceeds()) ? told : known);
  }

  private static boolean isPriced(CollateralSale sale) {
    return Math.abs(sale.proceeds()) > 0;
  }
}
