package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.TEXT;

import com.google.common.collect.ImmutableMap;
import recoup.layout.Page;
import recoup.layout.PasteArea;
import recoup.layout.Template;
import recoup.table.grid.Grid;

/** The sheet that holds a workbook's model: a demonstration, until the user pastes a real one. */
final class ModelPage {
  /** The sheet, with the cell that says whether its model was fitted to made-up data. */
  static final ImmutableMap<String, String> SAMPLE = ImmutableMap.of("Model", "model_sample");

  /** The line that says why the model cannot be read, for {@link Page#blankWhile}. */
  static final String UNREAD = "the_model_failed";

  private static final int ROWS = 100_000;

  private ModelPage() {}

  /** Adds the sheet. The model's handle gets the name {@code the_model}. */
  static void add(Template book, String kind) {
    add(book, kind, "DEMO " + kind, Grid.single("DEMO " + kind));
  }

  /** The same, holding a model table or a model's name. {@code demo} is the name to go back to. */
  static void add(Template book, String kind, String demo, Grid model) {
    Page page =
        book.page(
            "Model",
            "The model in use",
            "To use your own, paste the values of its whole model table over the yellow cell. Get"
                + " one from the Fit command, or from the command line's fit "
                + kind
                + ". To go back, clear it and type "
                + demo
                + ".");
    String corner = "INDEX(model_table,model_rows,IF(model_rows>1," + PasteArea.COLUMNS + ",1))";
    page.output(
        "model_rows",
        "Rows down to the model's end",
        "IFERROR(MATCH(\"end\",INDEX(model_table,0,1),0),1)",
        COUNT,
        "there is room for 100,000");
    Parts.handle(
        page,
        "the_model",
        "INDEX(model_table,1,1):" + corner,
        "The model on the Model sheet cannot be read.");
    page.output(
        "model_sample",
        "Its data",
        "IF(ISNUMBER(SEARCH(\":synthetic:\",the_model)),\"SYNTHETIC\",\"\")",
        TEXT,
        "");
    page.heading("The model table");
    PasteArea.write(page, "model_table", ROWS, model);
  }
}
