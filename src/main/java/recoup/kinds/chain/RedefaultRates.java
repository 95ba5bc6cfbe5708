package recoup.kinds.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.model.chain.ProbationStudy;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;

/** Reads a table of re-default rates, whose years run across or down. */
public final class RedefaultRates {
  private static final Pattern DELINQUENT =
      Pattern.compile(".*(?:delinq|arrears).*|late|lateloans");
  private static final Pattern PERIOD =
      Pattern.compile("(?:probation|redefault)?(\\d\\d?)(?:m|mo|months?)?(?:probation)?");
  private static final Pattern CURES = Pattern.compile("cures(\\d\\d?)");

  private final Grid grid;
  private final Notation notation;
  private final boolean across;

  /** The labels are down the first column if the years run across, and else along the first row. */
  private RedefaultRates(Grid grid, boolean across) {
    this.grid = grid;
    this.notation = Notation.ofRange(grid);
    this.across = across;
  }

  /** The probation period that the table supports, in months. */
  public static int probation(Grid table) {
    for (boolean across : List.of(true, false)) {
      RedefaultRates rates = new RedefaultRates(table, across);
      List<Integer> delinquent = rates.labelled(DELINQUENT);
      if (delinquent.size() == 1 && !rates.labelled(PERIOD).isEmpty()) {
        return ProbationStudy.choose(rates.evidence(delinquent.get(0)));
      }
    }
    table.stream().forEach(cell -> Field.of("rates", cell).cell()); // an error comes back out
    throw Failure.value(
        "rates has no labels that Recoup knows; label one row or column Delinquent, and the others"
            + " with their months, such as 3, 6, 9 and 12.");
  }

  private List<ProbationStudy.Comparison> evidence(int delinquent) {
    Map<Integer, Integer> cures = new HashMap<>();
    labelled(CURES).forEach(series -> cures.put(months(series, CURES), series));
    List<ProbationStudy.Comparison> evidence = new ArrayList<>();
    for (int series : labelled(PERIOD)) {
      int period = months(series, PERIOD);
      Integer counts = cures.get(period);
      for (int year = 1; year < (across ? grid.columns() : grid.rows()); year++) {
        OptionalDouble cured = field(series, year).optionalNumber(Quantity.FRACTION);
        OptionalDouble late = field(delinquent, year).optionalNumber(Quantity.FRACTION);
        boolean enough =
            counts == null
                || field(counts, year).number(Quantity.COUNT, 0) >= ProbationStudy.MIN_CURES;
        if (cured.isPresent() && late.isPresent() && enough) {
          evidence.add(
              new ProbationStudy.Comparison(period, cured.getAsDouble(), late.getAsDouble()));
        }
      }
    }
    if (evidence.isEmpty()) {
      throw Failure.num(
          "rates has no year with both rates and, if it counts them, 10 cures; give at least one"
              + " such year.");
    }
    return evidence;
  }

  private List<Integer> labelled(Pattern form) {
    return IntStream.range(0, across ? grid.rows() : grid.columns())
        .filter(series -> label(series, form).matches())
        .boxed()
        .toList();
  }

  private int months(int series, Pattern form) {
    return label(series, form)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .findFirst()
        .orElseThrow();
  }

  private Matcher label(int series, Pattern form) {
    Object cell = across ? grid.get(series, 0) : grid.get(0, series);
    boolean rate = notation.number(cell) < 1; // 0.5 must not pass for the label 05
    return form.matcher(rate ? "" : Names.key(Cells.text(cell)));
  }

  private Field field(int series, int year) {
    int row = across ? series : year;
    int column = across ? year : series;
    Object cell = grid.get(row, column);
    return new Field(
        () -> "rates (row " + (row + 1) + ", column " + (column + 1) + ")",
        cell instanceof String && Cells.isMissing(cell) ? Cells.BLANK : cell,
        notation);
  }
}
