package recoup.model.chain;

import java.util.List;

/**
 * Whether the lender collects the debt left after a sale. Sales in the data's last month are not
 * counted, since no collection could follow them.
 *
 * @param paying how many of them show a collection
 * @param watchedShare the share of their amount that has rows after the sale
 */
record Shortfalls(int count, int paying, double watchedShare) {
  static Shortfalls of(List<Recovery> recoveries, int lastMonth) {
    List<Recovery> all =
        recoveries.stream()
            .filter(r -> r.followsSale() && r.spell().endMonth() < lastMonth)
            .toList();
    return new Shortfalls(
        all.size(),
        (int) all.stream().filter(Recovery::collectedAny).count(),
        all.stream().filter(Recovery::isWatched).mapToDouble(Recovery::balance).sum()
            / all.stream().mapToDouble(Recovery::balance).sum());
  }

  /** Whether a tenth or more show a collection. Fewer are taken as exceptions. */
  boolean arePursued() {
    return paying > 0 && 10 * paying >= count;
  }

  /** Whether Model III is fitted on this recovery. */
  boolean admits(Recovery recovery) {
    return arePursued() || !recovery.followsSale();
  }

  /** The share of a shortfall that is lost, given Model III's LGD for one that is pursued. */
  double lost(double pursuedLgd) {
    return arePursued() ? 1 - watchedShare * (1 - pursuedLgd) : 1;
  }
}
