package recoup.kinds.core;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.table.Role;
import recoup.table.file.TableFiles;
import recoup.table.grid.Notation;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/**
 * A kind of model: how it is fitted from tables, and how its model table becomes an engine's
 * object. Functions, commands and the command line all go through this.
 *
 * @param <M> the engine's model
 */
public abstract class ModelKind<M> {
  /** The options that say how any table is read. */
  public static final ImmutableList<Option> READING_OPTIONS =
      ImmutableList.of(
          Notation.DECIMAL,
          Notation.DATE_ORDER,
          Notation.DATE_SYSTEM,
          TableFiles.ENCODING,
          TableFiles.SHEET);

  private final String name;
  private final String title;
  private final Class<M> type;

  protected ModelKind(String name, String title, Class<M> type) {
    this.name = name;
    this.title = title;
    this.type = type;
  }

  /** The word in the model table's first row, and on the command line. */
  public final String name() {
    return name;
  }

  /** What users call it, in lower case. */
  public final String title() {
    return title;
  }

  /** The columns that its data may have. */
  public abstract List<Role> roles();

  /** Its own options, apart from the roles and the reading options. */
  public abstract List<Option> options();

  /** The model's own sections. Its rows, notes and warnings go in the log. */
  protected abstract List<Section> fitSections(FitRequest request, FitLog log);

  /** The engine's model from a table of this kind. */
  public abstract M read(ModelTable table);

  /** The ordinary fit's table on seeded synthetic data. */
  public abstract ModelTable demo();

  /** Applies a model of this kind to portfolios. */
  protected abstract Scorer scorer(M model);

  /** Whether its fit reads macro tables and a catalogue. */
  public boolean takesMarketTables() {
    return false;
  }

  /** Fails at an option that is not one of these, nor a role, nor a reading option. */
  public static void requireKnown(Options given, List<Option> options, List<Role> roles) {
    List<String> known = new ArrayList<>();
    options.forEach(option -> known.add(option.key()));
    roles.forEach(role -> known.add(role.name()));
    READING_OPTIONS.forEach(option -> known.add(option.key()));
    given.requireKnown(known);
    Notation.check(given);
  }

  /** Fits a model. An option that it does not know is a failure. */
  public final ModelTable fit(FitRequest request) {
    requireKnown(request.options(), options(), roles());
    FitLog log = new FitLog();
    List<Section> sections = fitSections(request, log);
    return new ModelTable(name, false, LogSections.around(sections, log));
  }

  /** The engine's object of a loaded model, which must be of this kind. */
  public final M unwrap(LoadedModel model) {
    if (!type.isInstance(model.engine())) {
      throw Failure.value(
          "The model is of the kind %s (%s); give one of the kind %s (%s).",
          model.kind().name, model.kind().title, name, title);
    }
    return type.cast(model.engine());
  }
}
