package recoup.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import recoup.commands.dialog.Prompts;
import recoup.kinds.Kinds;
import recoup.kinds.core.ModelKind;

/**
 * A command on Excel's ribbon and in Calc's menu, which are both made from {@link #all}.
 *
 * @param id the name of its callback and its URL
 * @param label its name under its group's
 */
public record Command(String id, String group, String label, String tip) {
  public static final Command FIT_FILE =
      new Command(
          "fit_file",
          "Models",
          "Fit from file",
          "Fits any of the models to CSV or xlsx files, which may be larger than a sheet.");
  public static final Command IMPORT_MODEL =
      new Command(
          "import_model", "Models", "Import model", "Puts a saved model table on a new sheet.");
  public static final Command REPORT =
      new Command(
          "report",
          "Models",
          "Report",
          "Opens the report of a saved model, or its back-test on later outcomes.");
  public static final Command VALIDATE =
      new Command(
          "validate", "Models", "Validate", "Compares the selected observed and predicted values.");
  public static final Command TEMPLATES =
      new Command(
          "templates",
          "Learn",
          "Templates",
          "Opens a copy of a worked workbook, with your own models in it if you wish.");
  public static final Command WHY_ERROR =
      new Command(
          "why_error",
          "Learn",
          "Why this error?",
          "Gives the reason for the error in the active cell.");
  public static final Command HELP =
      new Command("help", "Learn", "Help", "Lists the commands and the functions.");
  public static final Command ABOUT =
      new Command(
          "about", "Learn", "About", "Shows the versions of Recoup and Java, and where they are.");

  /** Every command in order: a fit for each kind of model, then the others. */
  public static List<Command> all() {
    return Stream.concat(
            Kinds.ALL.stream().map(Command::fitting),
            Stream.of(FIT_FILE, IMPORT_MODEL, REPORT, VALIDATE, TEMPLATES, WHY_ERROR, HELP, ABOUT))
        .toList();
  }

  public static Optional<Command> withId(String id) {
    return all().stream().filter(command -> command.id.equals(id)).findFirst();
  }

  /** The commands of each group, in order. */
  public static Map<String, List<Command>> byGroup() {
    return all().stream()
        .collect(Collectors.groupingBy(Command::group, LinkedHashMap::new, Collectors.toList()));
  }

  /** The command that fits this kind of model. */
  public static Command fitting(ModelKind<?> kind) {
    String group = Kinds.VEHICLES.contains(kind) ? "Fit vehicle models" : "Fit credit models";
    return new Command("fit_" + kind.name(), group, kind.labels().button(), kind.labels().tip());
  }

  /** Its name where it stands alone. */
  public String title() {
    if (!group.startsWith("Fit ")) {
      return label;
    }
    boolean acronym = Character.isUpperCase(label.charAt(1));
    return "Fit " + (acronym ? label : Character.toLowerCase(label.charAt(0)) + label.substring(1));
  }

  /** The name of its icon's files. A kind with no icon of its own borrows one. */
  public String icon() {
    return Command.class.getResource("/recoup/icons/" + id + ".png") == null ? FIT_FILE.id : id;
  }

  /** Whether it asks something before it acts. */
  public boolean asks() {
    return !List.of(WHY_ERROR, HELP, ABOUT).contains(this);
  }

  void run(Spreadsheet book, Prompts prompts) {
    switch (id) {
      case "fit_file" -> FileCommands.fit(book, prompts);
      case "import_model" -> FileCommands.importModel(book, prompts);
      case "report" -> new SavedModelReport(book).run(prompts);
      case "validate" -> ValidateCommand.run(book, prompts);
      case "templates" -> TemplateChoice.run(book, prompts, Bundle.folder());
      case "why_error" -> prompts.tell(label, ErrorReason.of(book));
      case "help" -> prompts.tell(label, HelpText.help());
      case "about" -> prompts.tell(label, HelpText.about());
      default -> SelectionFit.run(Kinds.named(id.substring("fit_".length())), book, prompts);
    }
  }
}
