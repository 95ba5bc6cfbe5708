package recoup.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import recoup.kinds.Kinds;
import recoup.kinds.core.ModelKind;

/** Every command, in the order of Excel's ribbon and Calc's menu, which are both made from this. */
public enum Command {
  FIT_VE(
      "Fit",
      "Collateral index",
      "Fits a depreciation curve for each make and model to the selected appraisals or sales."),
  FIT_AUTOCYCLE(
      "Fit",
      "Residual values",
      "Fits a forecast of price to MSRP to the selected sales, with economic series if you have"
          + " them."),
  FIT_TWOSTAGE(
      "Fit",
      "Two-stage LGD",
      "Fits the chance and the size of a loss, given LTV, to the selected collateral sales."),
  FIT_CHARGEOFF(
      "Fit",
      "Charge-off LGD",
      "Fits the LGD of charged-off accounts to the selected table, of one row an account."),
  FIT_CHAIN(
      "Fit",
      "LGD chain",
      "Fits the LGD of performing, defaulted and charged-off loans to the selected monthly panel."),
  FIT_FILE(
      "Models",
      "Fit from file",
      "Fits any of the models to CSV or xlsx files, which may be larger than a sheet."),
  IMPORT_MODEL("Models", "Import model", "Puts a saved model table on a new sheet."),
  VALIDATE("Models", "Validate", "Compares the selected observed and predicted values."),
  TEMPLATES("Learn", "Templates", "Opens a copy of a worked workbook."),
  WHY_ERROR("Learn", "Why this error?", "Gives the reason for the error in the active cell."),
  HELP("Learn", "Help", "Lists the commands and the functions."),
  ABOUT("Learn", "About", "Shows the versions of Recoup and Java, and where they are.");

  private final String group;
  private final String label;
  private final String tip;

  Command(String group, String label, String tip) {
    this.group = group;
    this.label = label;
    this.tip = tip;
  }

  /** The command with that {@link #id}. */
  public static Optional<Command> withId(String id) {
    return Arrays.stream(values()).filter(command -> command.id().equals(id)).findFirst();
  }

  /** The commands of each group, in order. */
  public static Map<String, List<Command>> byGroup() {
    return Arrays.stream(values())
        .collect(
            Collectors.groupingBy(
                command -> command.group, LinkedHashMap::new, Collectors.toList()));
  }

  /** The command that fits this kind of model. */
  static Command fitting(ModelKind<?> kind) {
    return withId("fit_" + kind.name()).orElseThrow();
  }

  /** The name of its callback, its URL and its icon. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name under its group's. */
  public String label() {
    return label;
  }

  /** Its name where it stands alone. */
  public String title() {
    if (!group.equals("Fit")) {
      return label;
    }
    return "Fit "
        + (label.startsWith("LGD")
            ? label
            : Character.toLowerCase(label.charAt(0)) + label.substring(1));
  }

  public String tip() {
    return tip;
  }

  /** Whether it asks something before it acts. */
  public boolean asks() {
    return this != WHY_ERROR && this != HELP && this != ABOUT;
  }

  void run(Spreadsheet book, Prompts prompts) {
    switch (this) {
      case FIT_FILE -> FileCommands.fit(book, prompts);
      case IMPORT_MODEL -> FileCommands.importModel(book, prompts);
      case VALIDATE -> ValidateCommand.run(book, prompts);
      case TEMPLATES -> Bundle.openTemplate(book, prompts, Bundle.folder());
      case WHY_ERROR -> prompts.tell(label, ErrorReason.of(book));
      case HELP -> prompts.tell(label, HelpText.help());
      case ABOUT -> prompts.tell(label, HelpText.about());
      default -> SelectionFit.run(Kinds.named(id().substring("fit_".length())), book, prompts);
    }
  }
}
