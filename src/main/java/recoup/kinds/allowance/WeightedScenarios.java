package recoup.kinds.allowance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.model.allowance.CreditScenario;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.unit.Measure;

/** Reads the table of an allowance's scenarios. Every row and every column matters. */
final class WeightedScenarios {
  private static final Role NAME = Role.of("name", "the scenario's name", "scenario").asText();
  private static final Role WEIGHT = Role.of("weight", "its probability", "probability");
  private static final Role MULTIPLIER =
      Role.of("pd_multiplier", "what the chance of default is multiplied by", "multiplier");
  private static final Role MARKET = Role.of("market", "the change in vehicle values");
  private static final Role MONTHS = Role.of("months", "how long it holds").in(Measure.MONTHS);
  private static final List<Role> ROLES = List.of(NAME, WEIGHT, MULTIPLIER, MARKET, MONTHS);
  private static final Set<String> REMARKS = Set.of("", "note", "notes", "comment", "description");

  /** A rise of this much is more likely to be a factor, such as 0.8 for a fall of 20%. */
  private static final double GREATEST_RISE = 0.5;

  private static final double GREATEST_MULTIPLIER = 50;

  private WeightedScenarios() {}

  /** None, if the cells are blank. */
  static List<CreditScenario> read(Grid cells) {
    if (cells.isBlank()) {
      return List.of();
    }
    try {
      return read(Table.byHeaders(cells, ROLES, Options.NONE));
    } catch (Failure failure) {
      throw failure.in("In the scenarios");
    }
  }

  private static List<CreditScenario> read(Table table) {
    Column name = table.column(NAME);
    Column weight = table.column(WEIGHT);
    List<String> headers = table.header().names();
    for (int c = 0; c < headers.size(); c++) {
      if (table.roleAt(c).isEmpty() && !REMARKS.contains(Names.key(headers.get(c)))) {
        throw Failure.value(
            "There is no column %s; %s",
            Words.quote(headers.get(c)),
            Names.suggest(headers.get(c), ROLES.stream().map(Role::name).toList()));
      }
    }
    Optional<Column> multiplier = table.optionalColumn(MULTIPLIER);
    Optional<Column> market = table.optionalColumn(MARKET);
    Optional<Column> months = table.optionalColumn(MONTHS);
    List<CreditScenario> scenarios = new ArrayList<>();
    table.forEach(
        row -> {
          String label = row.field(name).text();
          if (label.isEmpty()
              || scenarios.stream().anyMatch(s -> s.name().equalsIgnoreCase(label))) {
            throw row.field(name).wrongKind("each scenario a name of its own");
          }
          scenarios.add(
              new CreditScenario(
                  label,
                  row.field(weight).number(Quantity.FRACTION),
                  multiplier.map(column -> multiplier(row, column)).orElse(1.0),
                  market.map(column -> market(row, column)).orElse(0.0),
                  months
                      .map(c -> row.field(c).number(Quantity.MONTHS, Double.POSITIVE_INFINITY))
                      .orElse(Double.POSITIVE_INFINITY)));
        });
    if (scenarios.isEmpty()) {
      throw Failure.value("The table has no rows under its header.");
    }
    return scenarios;
  }

  private static double multiplier(Row row, Column column) {
    double times = row.field(column).number(Quantity.NOT_NEGATIVE, 1);
    if (times >= GREATEST_MULTIPLIER) {
      throw Failure.num(
          "%s is %s; give a multiple under %s, such as 1.5 for 150%%.",
          row.field(column).name(), times, GREATEST_MULTIPLIER);
    }
    return times;
  }

  private static double market(Row row, Column column) {
    double change = row.field(column).number(Quantity.ANY, 0);
    if (change <= -1 || change > GREATEST_RISE) {
      throw Failure.num(
          "%s is %s; give a change above -1 and up to %s, such as -0.2 for a fall of 20%%.",
          row.field(column).name(), change, GREATEST_RISE);
    }
    return change;
  }
}
