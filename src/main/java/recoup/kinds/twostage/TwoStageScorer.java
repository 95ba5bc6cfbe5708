package recoup.kinds.twostage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import recoup.base.FitLog;
import recoup.kinds.columns.Roles;
import recoup.kinds.core.Scorer;
import recoup.model.twostage.TwoStageModel;
import recoup.table.Role;
import recoup.table.Row;
import recoup.table.Table;
import recoup.table.grid.Option;
import recoup.table.grid.Options;

/** Gives each secured loan its LGD. */
record TwoStageScorer(TwoStageModel model) implements Scorer {
  @Override
  public List<Role> roles() {
    return List.of(Roles.LTV, LiquidationReader.EAD, LiquidationReader.VALUE);
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Bound bind(Table table, Options options, FitLog log) {
    ToDoubleFunction<Row> ltv = new LiquidationReader(table, options, log).readLtv();
    return new Bound(
        List.of("twostage_lgd"),
        row -> {
          double ratio = ltv.applyAsDouble(row);
          return new Result(List.of(model.lgd(ratio)), model.cautions(ratio));
        });
  }
}
