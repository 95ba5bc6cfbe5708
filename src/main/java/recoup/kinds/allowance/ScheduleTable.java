package recoup.kinds.allowance;

import java.util.ArrayList;
import java.util.List;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.kinds.Scores;
import recoup.model.allowance.CreditScenario;
import recoup.model.allowance.LossSchedule;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;

/** The table of {@code ECL_SCHEDULE}: one loan's months, under each scenario in turn. */
final class ScheduleTable {
  private static final List<String> HEADER =
      List.of(
          "month",
          "exposure",
          "survival",
          "default",
          "prepayment",
          "collateral",
          "lgd",
          "discount",
          "loss",
          "ltv",
          "defaulted",
          "prepaid",
          "open",
          "scenario",
          "weight");

  private ScheduleTable() {}

  static Grid of(Table table, TapeReader reader, Options options) {
    Row row = chosen(table, reader, options.get(AllowanceOptions.LOAN).text());
    LossSchedule schedule =
        new LossSchedule(
            Scores.strictly(table, row, reader::price).loan(), reader.rules.discounted());
    List<List<?>> rows = new ArrayList<>(List.of(HEADER));
    for (CreditScenario scenario : shown(reader, options.get(AllowanceOptions.SCENARIO))) {
      double[] ended = {0, 0}; // the chances of default, and of prepayment, so far
      schedule.forEachMonth(
          scenario,
          month -> {
            ended[0] += month.survival() * month.defaults();
            ended[1] += month.survival() * (1 - month.defaults()) * month.prepays();
            rows.add(
                List.of(
                    month.month(),
                    month.exposure(),
                    month.survival(),
                    month.defaults(),
                    month.prepays(),
                    Cells.orBlank(month.collateral()),
                    month.lgd(),
                    month.discount(),
                    month.loss(),
                    Cells.orBlank(month.ltv()),
                    ended[0],
                    ended[1],
                    month.open(),
                    scenario.name(),
                    scenario.weight()));
          });
    }
    return Grid.ofRows(rows);
  }

  private static List<CreditScenario> shown(TapeReader reader, Field only) {
    List<CreditScenario> all = reader.rules.scenarios();
    if (only.isBlank()) {
      return all;
    }
    List<CreditScenario> named =
        all.stream().filter(scenario -> scenario.name().equalsIgnoreCase(only.text())).toList();
    if (named.isEmpty()) {
      throw only.wrongKind("one of " + Words.list(all.stream().map(CreditScenario::name).toList()));
    }
    return named;
  }

  private static Row chosen(Table table, TapeReader reader, String loan) {
    List<Row> found = new ArrayList<>();
    long[] place = {0};
    table.forEach(
        row -> {
          if (loan.equals("#" + ++place[0])
              || loan.isEmpty()
              || loan.equalsIgnoreCase(reader.account(row))) {
            found.add(row);
          }
        });
    if (found.size() != 1) {
      throw Failure.value(
          "The table has %s%s, and a schedule is of one; choose it with the option loan, as its"
              + " account or as #3 for the third.",
          Words.count(found.size(), "loan"), loan.isEmpty() ? "" : " called " + Words.quote(loan));
    }
    return found.get(0);
  }
}
