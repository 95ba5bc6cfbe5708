package recoup.kinds.lease;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.kinds.portfolio.Groups;
import recoup.kinds.portfolio.ReasonCounts;
import recoup.kinds.portfolio.RepeatedIds;
import recoup.model.lease.BookTotals;
import recoup.model.lease.LeaseRisk;
import recoup.model.residual.Forecast;
import recoup.model.vehicle.Cohort;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;

/** What a pass over a lease book keeps for its summary. Not thread-safe. */
final class LeaseTally {
  private static final int WORST = 20;

  /** The sums of one group. */
  static final class Sums {
    final BookTotals totals = new BookTotals();

    /** The expected loss in each scenario after the first. */
    final double[] compared;

    long leftOut;
    long cautioned;

    Sums(int scenarios) {
      this.compared = new double[scenarios - 1];
    }
  }

  /** One of the leases with the largest expected loss. */
  record Costly(long row, String id, Cohort vehicle, LeaseReader.Contract lease, LeaseRisk risk) {}

  final BookOptions settings;
  final List<BookScenario> scenarios;
  final FitLog log;
  final Sums all;
  final List<Groups<Sums>> groupings;

  /** The whole book in each scenario. */
  final List<BookTotals> byScenario;

  final ReasonCounts reasons = new ReasonCounts();
  final ReasonCounts cautions = new ReasonCounts();
  final RepeatedIds ids = new RepeatedIds();
  final NavigableSet<Costly> worst =
      new TreeSet<>(
          Comparator.comparingDouble((Costly lease) -> -lease.risk().expectedLoss())
              .thenComparingLong(Costly::row));
  private final LeaseReader reader;

  LeaseTally(
      Table table,
      List<Role> roles,
      LeaseReader reader,
      BookOptions settings,
      List<BookScenario> scenarios,
      FitLog log) {
    this.reader = reader;
    this.settings = settings;
    this.scenarios = scenarios;
    this.log = log;
    int count = scenarios.size();
    this.all = new Sums(count);
    this.byScenario =
        Stream.concat(Stream.of(all.totals), Stream.generate(BookTotals::new))
            .limit(count)
            .toList();
    this.groupings =
        settings.by().stream()
            .map(
                by ->
                    LeaseReader.MATURITY.matches(by)
                        ? new Groups<>(by, reader::maturityMonth, () -> new Sums(count))
                        : Groups.byColumn(table, roles, by, () -> new Sums(count)))
            .toList();
  }

  void add(
      Row row,
      LeaseReader.Contract lease,
      Cohort vehicle,
      LeaseRisk risk,
      List<String> ownCautions) {
    List<Sums> groups = groupsOf(row);
    for (Sums sums : groups) {
      sums.totals.add(risk);
      sums.cautioned += ownCautions.isEmpty() ? 0 : 1;
    }
    for (int i = 1; i < scenarios.size(); i++) {
      compare(i, lease, groups);
    }
    ownCautions.forEach(text -> cautions.add(row.number(), text));
    String id = reader.id(row);
    ids.add(id);
    worst.add(new Costly(row.number(), id, vehicle, lease, risk));
    if (worst.size() > WORST) {
      worst.pollLast();
    }
  }

  void leaveOut(Row row, Failure why) {
    groupsOf(row).forEach(sums -> sums.leftOut++);
    reasons.add(row.number(), why.reason());
  }

  /** A further scenario answers for every lease of the first, or not at all. */
  private void compare(int index, LeaseReader.Contract lease, List<Sums> groups) {
    BookScenario scenario = scenarios.get(index);
    scenario.attempt(
        () -> {
          Forecast forecast = scenario.forecast(lease);
          scenario.count(lease);
          LeaseRisk risk =
              LeaseRisk.of(forecast, lease.residual(), lease.monthsAway(), settings.rules());
          byScenario.get(index).add(risk);
          groups.forEach(sums -> sums.compared[index - 1] += risk.expectedLoss());
        });
  }

  private List<Sums> groupsOf(Row row) {
    List<Sums> groups = new ArrayList<>(List.of(all));
    groupings.forEach(grouping -> groups.add(grouping.of(row)));
    return groups;
  }
}
