package recoup.commands;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Doubles;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.commands.dialog.Form;
import recoup.commands.dialog.Form.Question;
import recoup.kinds.core.ModelKind;
import recoup.table.Role;
import recoup.table.Table;
import recoup.table.grid.CellSource;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.grid.Storage;

/** A fit's columns and options as questions, and their answers as the fit's options. */
final class FitQuestions {

  /** The reading options that are needed before a file's header can be seen. */
  static final ImmutableList<Option> OPENING = ImmutableList.of(Storage.SHEET, Storage.ENCODING);

  private static final String MODEL = "Model";
  private static final String EVERY_ROW = "every_row";
  private static final String NO_COLUMN = "(none)";
  private static final String UNDECIDED = "(several match: choose one)";

  private final ModelKind<?> kind;
  private final List<Question> columns;
  private final List<String> further;

  /** Looks at the data's header, under the options that say how it is read. */
  FitQuestions(ModelKind<?> kind, CellSource data, Options reading) {
    this.kind = kind;
    Table table = Table.of(data, kind.roles(), reading);
    List<String> headers = table.header().names().stream().filter(name -> !name.isEmpty()).toList();
    boolean headless =
        kind.roles().stream().noneMatch(table::has)
            && headers.stream().anyMatch(text -> Doubles.tryParse(text) != null);
    if (headless && !kind.readsByPosition()) {
      throw Failure.value(
          "The table has no header row: its row %s holds %s. Put a row of names above the data,"
              + " such as %s.",
          table.header().row(),
          Words.list(headers.stream().limit(6).toList()),
          Words.list(kind.roles().stream().map(Role::name).limit(4).toList()));
    }
    // Names match without their punctuation, and a comma would part one in two.
    this.further =
        headless
            ? List.of()
            : IntStream.range(0, table.header().names().size())
                .filter(column -> table.roleAt(column).isEmpty())
                .mapToObj(
                    column ->
                        table
                            .header()
                            .names()
                            .get(column)
                            .replace(',', ' ')
                            .replace(';', ' ')
                            .strip())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    this.columns =
        headless
            ? List.of()
            : Stream.concat(
                    kind.roles().stream().map(role -> column(role, table, headers)),
                    Stream.of(
                        Question.of(
                            "Columns",
                            EVERY_ROW,
                            "a value for a column that the data lack, such as date=2023-06",
                            Form.Input.TEXT)))
                .toList();
  }

  /** The method and the further columns, if the kind has them; the columns; the other options. */
  List<Question> questions() {
    Map<Boolean, List<Question>> options =
        options(kind)
            .map(this::question)
            .collect(Collectors.partitioningBy(question -> question.group().equals(MODEL)));
    return Stream.of(options.get(true), columns, options.get(false)).flatMap(List::stream).toList();
  }

  private Question question(Option option) {
    if (!option.choices().isEmpty()) {
      List<String> words = option.choices().keySet().asList();
      return new Question(
          MODEL,
          option.key(),
          String.join("\n", option.choices().values()),
          Form.Input.LIST,
          words,
          words.get(0));
    }
    if (option.takes() == Option.ValueKind.COLUMNS && !further.isEmpty()) {
      String help =
          "Tick the further columns to use. Leave out any that will not be known when a forecast is"
              + " wanted.";
      return new Question(MODEL, option.key(), help, Form.Input.TICKS, further, "");
    }
    return Question.of("Options", option.key(), option.description(), Form.Input.TEXT)
        .startingAt(option.byDefault());
  }

  /**
   * The options that the answers amount to. Only what the user changed is one, and a list's choice.
   */
  Map<String, String> changed(Form.Answers answers) {
    Map<String, String> changed = new LinkedHashMap<>();
    for (Question question : questions()) {
      String answer = answers.get(question.key());
      if (question.key().equals(EVERY_ROW)) {
        Options values = Options.parse(answer);
        values.keys().forEach(key -> changed.put(key, values.get(key).text()));
      } else if (!answer.isEmpty()
          && (question.input() == Form.Input.LIST || !answer.equals(question.initial()))) {
        changed.put(question.key(), answer.equals(NO_COLUMN) ? Table.NO_COLUMN : answer);
      }
    }
    return changed;
  }

  static Options asOptions(Map<String, String> pairs) {
    return Options.ofPairs(
        pairs.entrySet().stream().map(e -> e.getKey() + "=" + e.getValue()).toList());
  }

  /** The options that can be set once the data are open. */
  static Stream<Option> options(ModelKind<?> kind) {
    return Stream.concat(
        kind.options().stream(),
        ModelKind.READING_OPTIONS.stream().filter(option -> !OPENING.contains(option)));
  }

  private static Question column(Role role, Table table, List<String> headers) {
    List<Integer> found = table.candidates(role);
    String taken =
        found.isEmpty()
            ? NO_COLUMN
            : found.size() > 1 ? UNDECIDED : table.header().names().get(found.get(0));
    Set<String> choices = new LinkedHashSet<>(found.size() > 1 ? List.of(UNDECIDED) : List.of());
    choices.add(NO_COLUMN);
    choices.addAll(headers);
    return Question.choice("Columns", role.name(), role.description(), List.copyOf(choices))
        .startingAt(taken);
  }
}
