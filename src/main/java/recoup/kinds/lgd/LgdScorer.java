package recoup.kinds.lgd;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import recoup.base.FitLog;
import recoup.kinds.core.LogSections;
import recoup.kinds.core.Scorer;
import recoup.kinds.drivers.DriverColumns;
import recoup.model.drivers.DriverValues;
import recoup.model.lgd.LgdModel;
import recoup.model.lgd.LossCurve;
import recoup.table.Column;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Gives each loan its LGD. */
record LgdScorer(LgdModel model) implements Scorer {
  private DriverColumns columns() {
    return new DriverColumns(
        model.drivers(), model.usesLtv() ? List.of(LossReader.LTV) : List.of());
  }

  @Override
  public List<Role> roles() {
    return columns().roles();
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Bound bind(Table table, Options options, FitLog log) {
    ToDoubleFunction<Row> ltvs = model.usesLtv() ? ltvs(table, log) : row -> Double.NaN;
    Function<Row, DriverValues> drivers = columns().bind(table, log);
    return new Bound(
        List.of("lgd"),
        row -> {
          LossCurve curve = model.curve(drivers.apply(row));
          double ltv = ltvs.applyAsDouble(row);
          return new Result(List.of(curve.at(ltv)), curve.cautions(ltv));
        });
  }

  private static ToDoubleFunction<Row> ltvs(Table table, FitLog log) {
    Column column = table.column(LossReader.LTV);
    LogSections.noteColumns(log, List.of(column));
    return DriverColumns.ratios(table, column, log);
  }
}
