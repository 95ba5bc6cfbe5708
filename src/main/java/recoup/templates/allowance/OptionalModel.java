package recoup.templates.allowance;

import static recoup.layout.Format.TEXT;

import java.util.Optional;
import recoup.base.Words;
import recoup.kinds.core.LoadedModel;
import recoup.layout.Page;
import recoup.layout.PasteArea;
import recoup.layout.Template;
import recoup.table.cell.Cells;
import recoup.table.grid.Grid;

/**
 * A sheet for a model that replaces an assumption. While it is empty, its handle is blank.
 *
 * @param handle the name of the handle, which starts its other names too
 * @param demo the kind of its demonstration model
 */
record OptionalModel(String sheet, String handle, String demo, String purpose) {
  static final OptionalModel PD =
      new OptionalModel(
          "PD model",
          "pd_model",
          "pd",
          "A model of default and prepayment replaces the PD and the prepayment rate. The loans"
              + " then need its drivers, and their age or their origination_date.");
  static final OptionalModel LGD =
      new OptionalModel(
          "LGD model",
          "lgd_model",
          "twostage",
          "A model of the kind lgd, twostage or chain replaces the LGD. The loans then need its"
              + " drivers, and a value, or an original_value with its origination_date.");
  static final OptionalModel VALUES =
      new OptionalModel(
          "Value model",
          "value_model",
          "ve",
          "A collateral index or a residual value model replaces the rate of depreciation. It"
              + " serves only with an LGD model. The loans then need a make, model and"
              + " model_year.");

  /** The line that says why the model cannot be read. */
  String unread() {
    return handle + "_failed";
  }

  /** The cell that is filled if the model was fitted to made-up data. */
  String sample() {
    return handle + "_sample";
  }

  void add(Template book, Optional<LoadedModel> model) {
    Grid cells = model.map(own -> own.table().toGrid()).orElse(Grid.single(Cells.BLANK));
    Page page =
        book.page(
            sheet,
            sheet + ", if you have one",
            purpose
                + " Paste the values of its whole table at the yellow cell, or type DEMO "
                + demo
                + " there to try one. To go back, clear it all.");
    String call = "RECOUP_MODEL(" + PasteArea.measure(page, handle, cells) + ")";
    page.output(
        handle,
        "The model's handle",
        "IF(LEN(INDEX(" + handle + "_table,1,1))=0,\"\"," + call + ")",
        TEXT,
        "");
    page.unanswered(
        unread(), "ISERROR(" + handle + ")", "The " + sheet + " sheet cannot be read.", call);
    page.blankWhile(unread());
    page.warn(
        Words.format(
            "AND(LEN(%1$s)=0,COUNTA(INDEX(%1$s_table,1,1):INDEX(%1$s_table,50,5))>0)", handle),
        "No model is in use, since the yellow cell is empty. Paste the table there, or clear it"
            + " all.");
    PasteArea.write(page, handle, handle, cells);
  }
}
