package recoup.kinds.riskindex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import recoup.base.FitLog;
import recoup.kinds.core.Scorer;
import recoup.kinds.drivers.DriverColumns;
import recoup.model.drivers.DriverValues;
import recoup.model.riskindex.FittedIndex;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Gives each loan its fitted index, and the PD that goes with it. */
record IndexScorer(FittedIndex model) implements Scorer {
  @Override
  public List<Role> roles() {
    return new DriverColumns(model.drivers(), List.of()).roles();
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Bound bind(Table table, Options options, FitLog log) {
    Function<Row, DriverValues> metrics =
        new DriverColumns(model.drivers(), List.of()).bindWhole(table, log);
    int count = model.index().metrics().size();
    return new Bound(
        List.of("risk_index", "pd"),
        row -> {
          DriverValues loan = metrics.apply(row);
          double[] values = new double[count];
          Arrays.setAll(values, loan::number);
          double score = model.index().score(values);
          List<String> cautions = new ArrayList<>(loan.cautions());
          cautions.addAll(model.cautions(values));
          return new Result(List.of(score, model.pd(score)), cautions);
        });
  }
}
