package recoup.layout;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import recoup.base.Words;
import recoup.table.cell.Dates;

/**
 * What an input may hold. It is enforced twice: by validation, which stops a typed value, and by a
 * formula, which also catches a pasted one.
 */
public final class Rule {
  /** Anything, which the function that takes it then judges. */
  public static final Rule ANY = new Rule("", "", helper -> helper.createCustomConstraint("TRUE"));

  /** Completes "… must be". */
  final String words;

  /** A formula that is true of a good value, which stands in it as {@code §}. */
  private final String test;

  private final Function<DataValidationHelper, DataValidationConstraint> constraint;

  private Rule(
      String words,
      String test,
      Function<DataValidationHelper, DataValidationConstraint> constraint) {
    this.words = words;
    this.test = test;
    this.constraint = constraint;
  }

  /** A number from {@code least} to {@code most}. */
  public static Rule number(double least, double most) {
    return between(DataValidationConstraint.ValidationType.DECIMAL, "a number", least, most, "");
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Rule whole(double least, double most) {
    return between(
        DataValidationConstraint.ValidationType.INTEGER,
        "a whole number",
        least,
        most,
        ",§=INT(§)");
  }

  /** A rate or a share, from 0% to 100%. */
  public static Rule fraction() {
    Rule rule = number(0, 1);
    return new Rule("from 0% to 100%", rule.test, rule.constraint);
  }

  /** A date. */
  public static Rule date() {
    Rule rule =
        number(Dates.serial(LocalDate.of(1990, 1, 1)), Dates.serial(LocalDate.of(2099, 12, 31)));
    return new Rule("a date from 1990 to 2099", rule.test, rule.constraint);
  }

  /** One of these words, from a drop-down list. */
  public static Rule oneOf(String... choices) {
    return new Rule(
        "one of " + String.join(", ", choices),
        Arrays.stream(choices)
            .map(choice -> "§=\"" + choice + "\"")
            .collect(Collectors.joining(",", "OR(", ")")),
        helper -> helper.createExplicitListConstraint(choices));
  }

  /** A value of a named column, from a drop-down list. */
  public static Rule listed(String name) {
    return new Rule(
        "one of those in its drop-down list",
        "ISNUMBER(MATCH(§," + name + ",0))",
        helper -> helper.createFormulaListConstraint(name));
  }

  /** The same list as suggestions: any other value is left for a function to judge. */
  public Rule orOther() {
    return new Rule(words, "", constraint);
  }

  /** The same, or nothing. */
  public Rule orBlank() {
    return new Rule(words + ", or blank", "IF(§=\"\",TRUE," + test + ")", constraint);
  }

  /** A formula that is true if the cell breaks the rule. */
  String brokenBy(String cell) {
    return "NOT(" + test.replace("§", cell) + ")";
  }

  boolean isAny() {
    return test.isEmpty();
  }

  void enforce(XSSFSheet sheet, CellRangeAddress cells) {
    if (words.isEmpty()) {
      return;
    }
    DataValidationHelper helper = sheet.getDataValidationHelper();
    CellRangeAddressList list = new CellRangeAddressList();
    list.addCellRangeAddress(cells);
    DataValidation validation = helper.createValidation(constraint.apply(helper), list);
    validation.createErrorBox("Recoup", "This must be " + words + ".");
    validation.setShowErrorBox(!isAny());
    sheet.addValidationData(validation);
  }

  private static Rule between(int type, String noun, double least, double most, String more) {
    String low = Words.exact(least);
    String high = Words.exact(most);
    return new Rule(
        noun + " from " + low + " to " + high,
        "AND(ISNUMBER(§),§>=" + low + ",§<=" + high + more + ")",
        helper ->
            helper.createNumericConstraint(
                type, DataValidationConstraint.OperatorType.BETWEEN, low, high));
  }
}
