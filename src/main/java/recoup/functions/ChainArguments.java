package recoup.functions;

import recoup.base.Quantity;
import recoup.call.Call;
import recoup.call.Item;
import recoup.kinds.Models;
import recoup.kinds.chain.ChainKind;
import recoup.kinds.chain.ChainOptions;
import recoup.kinds.chain.LoanCells;
import recoup.kinds.twostage.LossUnit;
import recoup.model.chain.ChainModel;
import recoup.model.chain.Stage;
import recoup.model.chargeoff.RecoveryTerms;
import recoup.model.validation.LgdValidation;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;

/** Turns the arguments of the LGD chain's functions into what its models take. */
final class ChainArguments {

  private ChainArguments() {}

  /** The argument {@code model}: of the kind chain or chargeoff, or "PUBLISHED". */
  static ChainModel model(Call call) {
    Grid cells = call.whole("model").cells();
    return Models.isNamed(cells, "PUBLISHED")
        ? ChainModel.PUBLISHED
        : Models.resolve("model", cells, ChainKind.INSTANCE);
  }

  /** The argument {@code model}, or the published one if it is left out. */
  static ChainModel modelOrPublished(Call call) {
    return call.whole("model").isBlank() ? ChainModel.PUBLISHED : model(call);
  }

  static LoanCells cells(Item item) {
    return new LoanCells(item.get("loan_age"), item.get("dti"), item.get("fico"), item.get("ltv"));
  }

  static double chargedOff(ChainModel model, Item item) {
    RecoveryTerms terms =
        ChainOptions.terms(
            item.get("cost"), item.get("rate"), item.get("max_months"), model.terms());
    double months = item.number("months_since_chargeoff", Quantity.MONTHS);
    LoanCells cells =
        new LoanCells(
            item.get("loan_age"), item.get("dti"), item.get("fico"), Field.of("ltv", Cells.BLANK));
    return model.chargedOff().get().lgd(months, cells.loan(model, Stage.CHARGED_OFF), terms);
  }

  static double lgd(ChainModel model, Stage stage, double monthsInState, Item item) {
    return model.lgd(stage, monthsInState, cells(item).loan(model, stage));
  }

  /** The labels and values that compare the arguments {@code observed} and {@code predicted}. */
  static Object[][] validation(Call call) {
    PairedColumns pairs = new PairedColumns(call, "observed", "predicted");
    return pairs.labelled(
        LgdValidation.NAMES,
        LgdValidation.of(pairs.observed(LossUnit::lgd), pairs.predicted(LossUnit::lgd)).figures(),
        ChainArguments::needs);
  }

  private static String needs(String figure) {
    return switch (figure) {
      case "spearman" -> "observed and predicted LGDs that both vary";
      case "spearman_t" -> "3 pairs or more whose ranks vary and do not match perfectly";
      case "r2" -> "observed LGDs that vary";
      case "gauc" -> "predictions in 2 or more of the 12 classes";
      default -> "errors that vary";
    };
  }
}
