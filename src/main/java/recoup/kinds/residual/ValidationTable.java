package recoup.kinds.residual;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import recoup.base.FitLog;
import recoup.base.Words;
import recoup.model.residual.fit.Accuracy;
import recoup.model.residual.fit.MethodValidation;
import recoup.table.grid.Grid;

/** Lays out a finished validation. */
public final class ValidationTable {
  private static final ImmutableList<String> PLAIN =
      ImmutableList.of("sample", "method", "horizon", "n", "r2", "me", "mae", "rmse", "note");
  private static final ImmutableList<String> DETAIL =
      ImmutableList.of("me_money", "mae_money", "rmse_money", "within_band");

  private ValidationTable() {}

  /** The published table, then the hold-out by month of horizon, then any notes. */
  public static Grid of(List<MethodValidation> results, boolean detailed, FitLog log) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(Stream.concat(PLAIN.stream(), DETAIL.stream()).toList());
    results.forEach(result -> rows.add(row("in sample", result, "", result.inSample())));
    results.forEach(result -> rows.add(row("hold-out", result, "", result.holdOut())));
    for (MethodValidation result : results) {
      result
          .byHorizon()
          .forEach((horizon, errors) -> rows.add(row("by horizon", result, horizon, errors)));
    }
    log.dropped()
        .forEach(
            left ->
                rows.add(List.of("left out", "", "", left.rows(), "", "", "", "", left.reason())));
    Stream.concat(log.warnings().stream(), log.notes().stream())
        .forEach(note -> rows.add(List.of("note", "", "", "", "", "", "", "", note)));
    return Grid.ofRows(
        detailed ? rows : Lists.transform(rows, row -> row.subList(0, PLAIN.size())));
  }

  private static List<Object> row(
      String sample, MethodValidation result, Object horizon, Accuracy errors) {
    String note =
        errors.missed() == 0
            ? result.whyNotFitted()
            : Words.count(errors.missed(), "sale")
                + " could not be forecast. The first: "
                + errors.firstMiss();
    return List.of(
        sample,
        result.method().label(),
        horizon,
        errors.money().n(),
        errors.ptm().r2(),
        errors.ptm().meanError(),
        errors.ptm().meanAbsoluteError(),
        errors.ptm().rootMeanSquaredError(),
        note,
        errors.money().meanError(),
        errors.money().meanAbsoluteError(),
        errors.money().rootMeanSquaredError(),
        errors.withinBand());
  }
}
