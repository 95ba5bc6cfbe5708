package recoup.kinds.allowance;

import java.util.List;
import java.util.Optional;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.kinds.columns.ZeroMark;
import recoup.kinds.panel.LoanRoles;
import recoup.kinds.tape.TapeColumns;
import recoup.kinds.tape.TapeRoles;
import recoup.model.allowance.CreditLoan;
import recoup.model.panel.LoanMonth;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.grid.Field;
import recoup.table.grid.Options;

/** A loan's stage: the one given, or else that of its arrears. */
final class StageReader {

  private final Optional<Column> stage;
  private final Optional<Column> arrears;
  private final List<ZeroMark> zeros;

  StageReader(TapeColumns tape, Options options) {
    this.stage = tape.optional(TapeRoles.STAGE);
    this.arrears =
        tape.optional(TapeRoles.DAYS_LATE).or(() -> tape.optional(LoanRoles.MONTHS_LATE));
    this.zeros = ZeroMark.calledZero(options);
    if (stage.isEmpty() && arrears.isEmpty()) {
      tape.log.warn("The loans have no stage or days_late, so all are taken to be in stage 1.");
    }
  }

  int read(Row row, List<String> cautions) {
    double days = daysLate(row);
    int byArrears = CreditLoan.stageAt(days);
    if (stage.isPresent() && !row.isMissing(stage.get())) {
      int given = given(row.field(stage.get()));
      if (given < byArrears) {
        cautions.add(Words.format("stage %s is given for a loan %s days late", given, days));
      }
      return given;
    }
    if (Double.isNaN(days)) {
      arrears
          .or(() -> stage)
          .ifPresent(c -> cautions.add(c.role().name() + " is blank, so stage 1 is assumed"));
    }
    return byArrears;
  }

  /** NaN if it is not known. A loan that is paid ahead may have fewer than 0. */
  double daysLate(Row row) {
    if (arrears.isEmpty()) {
      return Double.NaN;
    }
    Column column = arrears.get();
    Optional<ZeroMark> mark = ZeroMark.in(row.cell(column.index()));
    if (mark.isPresent() || row.isMissing(column)) {
      return mark.filter(zeros::contains).isPresent() ? 0 : Double.NaN;
    }
    return row.number(column, Quantity.ANY)
        * (column.role().equals(LoanRoles.MONTHS_LATE) ? LoanMonth.DAYS_A_MONTH : 1);
  }

  private static int given(Field field) {
    return switch (Names.key(field.text())) {
      case "1", "s1", "stage1" -> 1;
      case "2", "s2", "stage2" -> 2;
      case "3", "s3", "stage3" -> CreditLoan.DEFAULTED;
      default -> throw field.wrongKind("1, 2 or 3");
    };
  }
}
