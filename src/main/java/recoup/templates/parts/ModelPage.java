package recoup.templates.parts;

import com.google.common.collect.ImmutableMap;
import recoup.kinds.core.ModelKind;
import recoup.layout.Page;
import recoup.layout.PasteArea;
import recoup.layout.Template;
import recoup.table.grid.Grid;
import recoup.templates.given.GivenModels;

/** The sheet that holds a workbook's model: a demonstration, until the user pastes a real one. */
public final class ModelPage {
  /** The sheet, with the cell that says whether its model was fitted to made-up data. */
  public static final ImmutableMap<String, String> SAMPLE =
      ImmutableMap.of("Model", "model_sample");

  /** The line that says why the model cannot be read, for {@link Page#blankWhile}. */
  public static final String UNREAD = "the_model_failed";

  private ModelPage() {}

  /** Adds the sheet with the given model, or the kind's DEMO. Its handle is {@code the_model}. */
  public static void add(Template book, ModelKind<?> kind, GivenModels given) {
    add(book, kind, "DEMO " + kind.name(), given);
  }

  /** The same, with another demonstration model. */
  public static void add(Template book, ModelKind<?> kind, String demo, GivenModels given) {
    write(book, "Model", "", kind, demo, given.cells(kind, demo));
  }

  /** Adds the sheet "LGD model" for a second model. Its names start with {@code lgd_model}. */
  public static void addLgd(Template book, ModelKind<?> kind, GivenModels given) {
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

    String name = prefix + "model";
    String handle = prefix.isEmpty() ? "the_model" : name;
    Parts.handle(
        page,
        handle,
        PasteArea.measure(page, name, model),
        "The model on the " + sheet + " sheet cannot be read.");
    PasteArea.write(page, name, handle, model);
  }
}
