package recoup.kinds.core;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.table.Role;
import recoup.table.grid.Notation;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.grid.Storage;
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
          Storage.ENCODING,
          Storage.SHEET);

  private final Class<M> type;
  private final KindLabels labels;
  private final List<Role> roles;
  private final List<Option> options;
  private final List<SampleData> samples;

  protected ModelKind(
      Class<M> type,
      KindLabels labels,
      List<Role> roles,
      List<Option> options,
      List<SampleData> samples) {
    this.type = type;
    this.labels = labels;
    this.roles = List.copyOf(roles);
    this.options = List.copyOf(options);
    this.samples = List.copyOf(samples);
  }

  public final KindLabels labels() {
    return labels;
  }

  public final String name() {
    return labels.name();
  }

  public final String title() {
    return labels.title();
  }

  /**
   * The tables that its fit takes, by the names of the fit function's arguments. The first is the
   * data. Any other but {@code macro} and {@code catalogue} is more data.
   */
  public List<String> inputs() {
    return List.of("data");
  }

  /** Whether it can read files that have no header row. */
  public boolean readsByPosition() {
    return false;
  }

  /** The columns that its data may have. */
  public final List<Role> roles() {
    return roles;
  }

  /** Its own options, apart from the roles and the reading options. */
  public final List<Option> options() {
    return options;
  }

  /** The model's own sections. Its rows, notes, warnings and inputs' spreads go in the log. */
  protected abstract List<Section> fitSections(FitRequest request, FitLog log);

  /** The engine's model from a table of this kind. */
  public abstract M read(ModelTable table);

  /** Its synthetic data. The first sample is the one that it is fitted to. */
  public final List<SampleData> samples() {
    return samples;
  }

  /** Formulas to try on a new model, which they call by that defined name. */
  public abstract List<Example> examples(ModelTable model, String name);

  /** The table of {@code "DEMO"}: the ordinary fit of its sample. */
  public ModelTable demo() {
    SampleData sample = samples().get(0);
    return fit(FitRequest.of(sample.draw().apply(sample.usualRows(), 1L), Options.NONE));
  }

  /** Its further demonstration models, each by the word that follows DEMO in its name. */
  public Map<String, Supplier<ModelTable>> otherDemos() {
    return Map.of();
  }

  /** Applies a model of this kind to portfolios. */
  protected abstract Scorer scorer(M model);

  /** What this kind has to say in a model's validation report. */
  protected abstract Examiner examiner(ModelTable table, M model);

  /** Fails at an option that is not one of these, nor a role, nor a reading option. */
  public static void requireKnown(Options given, List<Option> options, List<Role> roles) {
    given.requireKnown(keys(options, roles));
    Notation.check(given);
  }

  /** The keys of these options, of these roles and of the reading options. */
  public static List<String> keys(List<Option> options, List<Role> roles) {
    return Streams.concat(
            options.stream().map(Option::key),
            roles.stream().map(Role::name),
            READING_OPTIONS.stream().map(Option::key))
        .toList();
  }

  /** Fits a model. An option that it does not know is a failure. */
  public final ModelTable fit(FitRequest request) {
    requireKnown(request.options(), options(), roles());
    FitLog log = new FitLog();
    request.sources().forEach(source -> source.describe(log));
    List<Section> sections = fitSections(request, log);
    log.warnOfRepeatedRows();
    List<Section> all = new ArrayList<>(LogSections.around(sections, log));
    // These come last, so that a formula that refers to a live fit's cells finds the same ones.
    all.add(OptionSection.of(this, request.options()));
    all.add(SpreadSection.of(log.spreads()));
    return new ModelTable(name(), false, all);
  }

  /** The engine's object of a loaded model, which must be of this kind. */
  public final M unwrap(LoadedModel model) {
    if (!type.isInstance(model.engine())) {
      throw Failure.value(
          "The model is of the kind %s (%s); give one of the kind %s (%s).",
          model.kind().name(), model.kind().title(), name(), title());
    }
    return type.cast(model.engine());
  }
}
