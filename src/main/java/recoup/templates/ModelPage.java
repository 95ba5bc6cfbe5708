package recoup.templates;

import static recoup.layout.Format.COUNT;
import static recoup.layout.Format.TEXT;

import com.google.common.collect.ImmutableMap;
import recoup.base.Words;
import recoup.kinds.core.ModelKind;
import recoup.layout.Page;
import recoup.layout.PasteArea;
import recoup.layout.Template;
import recoup.table.grid.Grid;
import recoup.templates.given.GivenModels;

/** The sheet that holds a workbook's model: a demonstration, until the user pastes a real one. */
final class ModelPage {
  /** The sheet, with the cell that says whether its model was fitted to made-up data. */
  static final ImmutableMap<String, String> SAMPLE = ImmutableMap.of("Model", "model_sample");

  /** The line that says why the model cannot be read, for {@link Page#blankWhile}. */
  static final String UNREAD = "the_model_failed";

  private ModelPage() {}

  /** Adds the sheet with the given model, or the kind's DEMO. Its handle is {@code the_model}. */
  static void add(Template book, ModelKind<?> kind, GivenModels given) {
    add(book, kind, "DEMO " + kind.name(), given);
  }

  /** The same, with another demonstration model. */
  static void add(Template book, ModelKind<?> kind, String demo, GivenModels given) {
    write(book, "Model", "", kind, demo, given.cells(kind, demo));
  }

  /** Adds the sheet "LGD model" for a second model. Its names start with {@code lgd_model}. */
  static void addLgd(Template book, ModelKind<?> kind, GivenModels given) {
    String demo = "DEMO " + kind.name();
    write(book, "LGD model", "lgd_", kind, demo, given.cells(kind, demo));
  }

  private static void write(
      Template book, String sheet, String prefix, ModelKind<?> kind, String demo, Grid model) {
    Page page =
        book.page(
            sheet,
            "The model in use",
            "To use your own, paste the values of its whole model table over the yellow cell. Get"
                + " one from the Fit command, or from the command line's fit "
                + kind.name()
                + ". To go back, clear it and type "
                + demo
                + ".");

    String table = prefix + "model_table";
    String rows = prefix + "model_rows";
    String handle = prefix.isEmpty() ? "the_model" : prefix + "model";
    page.output(
        rows,
        "Rows down to the model's end",
        "IFERROR(MATCH(\"end\",INDEX(" + table + ",0,1),0),1)",
        COUNT,
        Words.format("there is room for %,d", PasteArea.rows(model)));
    Parts.handle(
        page,
        handle,
        Words.format(
            "INDEX(%1$s,1,1):INDEX(%1$s,%2$s,IF(%2$s>1,%3$s,1))",
            table, rows, PasteArea.columns(model)),
        "The model on the " + sheet + " sheet cannot be read.");
    page.output(
        prefix + "model_sample",
        "Its data",
        "IF(ISNUMBER(SEARCH(\":synthetic:\"," + handle + ")),\"SYNTHETIC\",\"\")",
        TEXT,
        "");
    page.heading("The model table");
    PasteArea.write(page, table, model);
  }
}
