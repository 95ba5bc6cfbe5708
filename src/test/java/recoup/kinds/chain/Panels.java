package recoup.kinds.chain;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import recoup.base.Quantity;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.LogSections;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.testing.Formulas;

/** Panels for tests. */
final class Panels {
  private Panels() {}

  /**
   * One loan's rows, each "month,balance,days late" and then the extra columns. Month 0 is January
   * 2020, when the loan is 10 months old; its DTI is 35 and its FICO 700.
   */
  static Grid loan(String extraHeaders, String... rows) {
    Stream<String> lines =
        Arrays.stream(rows)
            .map(
                row -> {
                  int comma = row.indexOf(',');
                  int month = Integer.parseInt(row.substring(0, comma));
                  return "A,"
                      + YearMonth.of(2020, 1).plusMonths(month)
                      + ","
                      + (10 + month)
                      + ",700,35"
                      + row.substring(comma);
                });
    String header = "account,date,loan_age,fico,dti,balance,days_late" + extraHeaders;
    return Formulas.cells(Stream.concat(Stream.of(header), lines).toArray(String[]::new));
  }

  /** The source's rows, header first, to be changed at will. */
  static List<Object[]> rows(CellSource source) {
    List<Object[]> rows = new ArrayList<>();
    source.scan((number, cells) -> rows.add(cells.clone()));
    return rows;
  }

  static Grid grid(List<Object[]> rows) {
    return Grid.of(rows.toArray(Object[][]::new));
  }

  static ModelTable fit(CellSource panel, String options) {
    return ChainKind.INSTANCE.fit(FitRequest.of(panel, Options.parse(options)));
  }

  static double number(ModelTable model, String section, String row, String column) {
    return model.section(section).entry(row).get(column).number(Quantity.ANY);
  }

  static List<String> column(ModelTable model, String section, String column) {
    return model.section(section).entries().stream()
        .map(entry -> entry.get(column).text())
        .toList();
  }

  static String notes(ModelTable model) {
    return String.join("\n", LogSections.describe(model));
  }
}
