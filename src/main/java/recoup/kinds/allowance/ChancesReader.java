package recoup.kinds.allowance;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import recoup.base.Words;
import recoup.kinds.tape.TapeColumns;
import recoup.kinds.tape.TapeRoles;
import recoup.model.allowance.MonthlyChances;
import recoup.model.drivers.DriverValues;
import recoup.model.pd.LoanHazards;
import recoup.model.pd.PdModel;
import recoup.table.Row;

/** Reads a loan's chances of default and prepayment, from annual rates or by a PD model. */
@FunctionalInterface
interface ChancesReader {
  /** A PD this high, in a loan that is not in default, may well be meant in points. */
  double DOUBTFUL_PD = 0.5;

  /**
   * The share of a loan's term over which its ages are checked. The rest holds about a tenth of its
   * exposure (0.3² for a balance that falls in a line), and few histories reach maturity.
   */
  double TERM_CHECKED = 0.7;

  /** The chances over so many months. */
  MonthlyChances read(Row row, int months, List<String> cautions);

  static ChancesReader of(CreditModels models, TapeColumns tape) {
    Optional<PdModel> model = CreditModels.engine(models.pd(), PdModel.class);
    return model.isPresent() ? modelled(model.get(), models, tape) : assumed(tape);
  }

  private static ChancesReader assumed(TapeColumns tape) {
    ToDoubleFunction<Row> pd = tape.rate(TapeRoles.PD, "0.02", "a PD model");
    ToDoubleFunction<Row> cpr = cpr(tape);
    return (row, months, cautions) -> {
      double annual = pd.applyAsDouble(row);
      if (annual >= DOUBTFUL_PD) {
        cautions.add(Words.format("pd %s was read as %s%% a year", annual, 100 * annual));
      }
      return MonthlyChances.annual(annual, cpr.applyAsDouble(row));
    };
  }

  private static ChancesReader modelled(PdModel model, CreditModels models, TapeColumns tape) {
    Function<Row, DriverValues> drivers = ModelDrivers.bind(model.drivers(), models, tape);
    ToDoubleFunction<Row> age = tape.loanAge();
    tape.noteReplaced("PD model", TapeRoles.PD);
    if (model.hasPrepayment()) {
      tape.noteReplaced("PD model", TapeRoles.CPR);
    }
    ToDoubleFunction<Row> cpr = model.hasPrepayment() ? row -> 0 : cpr(tape);
    return (row, months, cautions) -> {
      LoanHazards hazards = model.hazards(drivers.apply(row), age.applyAsDouble(row));
      cautions.addAll(hazards.cautions((int) Math.ceil(TERM_CHECKED * months)));
      return new MonthlyChances(
          hazards::defaults,
          model.hasPrepayment()
              ? hazards::prepays
              : MonthlyChances.constant(cpr.applyAsDouble(row)));
    };
  }

  private static ToDoubleFunction<Row> cpr(TapeColumns tape) {
    if (tape.table.has(TapeRoles.CPR)) {
      return tape.rate(TapeRoles.CPR);
    }
    tape.log.warn("There is no cpr, so no loan prepays, which overstates the loss.");
    return row -> 0;
  }
}
