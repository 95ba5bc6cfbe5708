package recoup.kinds.panel;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import recoup.table.cell.Cells;

/**
 * A loan-level file of Fannie Mae or Freddie Mac, and where it keeps what a panel needs.
 *
 * @param marks the fields that identify the layout; the loan's identifier comes first
 */
record AgencyLayout(
    String title, List<Mark> marks, Optional<Terms> terms, Optional<Monthly> monthly) {

  /**
   * The positions, from 1, of what is fixed when a loan is made.
   *
   * @param laterFico where later releases put the score, if they have moved it
   */
  record Terms(int balance, int ltv, int dti, int fico, OptionalInt laterFico) {}

  /**
   * The positions, from 1, of what is reported monthly.
   *
   * @param removedBalance the balance when the loan left the book
   */
  record Monthly(
      int date, int balance, int removedBalance, int age, int status, int code, Loss loss) {}

  /**
   * The positions, from 1, of a sale and of forgiven principal.
   *
   * @param saleDates the first that is not blank is used
   * @param forgiven the principal forgiven so far, if the layout has it
   */
  record Loss(
      List<Integer> saleDates, List<Integer> proceeds, List<Integer> costs, OptionalInt forgiven) {}

  /** A field, and the form that its text has in this layout. */
  record Mark(int position, Predicate<String> form) {
    String in(Object[] cells) {
      return position > cells.length || Cells.isMissing(cells[position - 1])
          ? ""
          : Cells.trim(Cells.text(cells[position - 1]));
    }
  }

  // The forms allow for what a spreadsheet makes of them, such as 1.00023E+11 and Aug-37.
  private static final Predicate<String> FANNIE_ID =
      form("\\d[\\d,.'\\h]{6,16}|\\d[\\d,.]*E\\+\\d\\d");
  private static final Predicate<String> FREDDIE_ID = form("[A-Z]\\d{2,3}Q\\d{7,8}");
  private static final Predicate<String> MODIFIED = form("[YN]");
  private static final Predicate<String> PRODUCT = form("FRM|ARM");
  private static final Predicate<String> DATE =
      form(
          "\\d{2,3}[,.'\\h]?\\d{3}(?:[.,]00?)?|\\d+[-/].+|\\d+\\.\\d+\\.\\d+.*|\\p{L}{3,9}[-/."
              + " ]+\\d+");

  private static final Loss FANNIE_OLD_LOSS =
      new Loss(List.of(17, 14), fields(23, 26), fields(18, 22), OptionalInt.of(28));
  private static final Loss FANNIE_LOSS =
      new Loss(List.of(53, 45), fields(59, 62), fields(54, 58), OptionalInt.of(64));

  /** Field 17 is the total of the expenses in 18 to 21. */
  private static final Loss FREDDIE_LOSS =
      new Loss(List.of(10), fields(14, 16), List.of(17), OptionalInt.empty());

  static final AgencyLayout FANNIE_SINGLE =
      new AgencyLayout(
          "Fannie Mae's single file",
          List.of(
              new Mark(2, FANNIE_ID),
              new Mark(14, DATE),
              new Mark(35, PRODUCT),
              new Mark(42, MODIFIED)),
          Optional.of(new Terms(10, 20, 23, 24, OptionalInt.of(111))),
          Optional.of(new Monthly(3, 12, 46, 16, 40, 44, FANNIE_LOSS)));
  static final AgencyLayout FREDDIE_PERFORMANCE =
      new AgencyLayout(
          "Freddie Mac's performance file",
          List.of(new Mark(1, FREDDIE_ID), new Mark(2, DATE)),
          Optional.empty(),
          Optional.of(new Monthly(2, 3, 27, 5, 4, 9, FREDDIE_LOSS)));
  static final ImmutableList<AgencyLayout> ALL =
      ImmutableList.of(
          new AgencyLayout(
              "Fannie Mae's acquisition file",
              List.of(new Mark(1, FANNIE_ID), new Mark(7, DATE), new Mark(22, PRODUCT)),
              Optional.of(new Terms(5, 9, 12, 13, OptionalInt.empty())),
              Optional.empty()),
          new AgencyLayout(
              "Fannie Mae's performance file",
              List.of(
                  new Mark(1, FANNIE_ID),
                  new Mark(2, DATE),
                  new Mark(9, DATE),
                  new Mark(12, MODIFIED)),
              Optional.empty(),
              Optional.of(new Monthly(2, 5, 5, 6, 11, 13, FANNIE_OLD_LOSS))),
          FANNIE_SINGLE,
          new AgencyLayout(
              "Freddie Mac's origination file",
              List.of(new Mark(20, FREDDIE_ID), new Mark(2, DATE)),
              Optional.of(new Terms(11, 12, 10, 1, OptionalInt.empty())),
              Optional.empty()),
          FREDDIE_PERFORMANCE);

  /** The position of the loan's identifier. */
  int account() {
    return marks.get(0).position;
  }

  /** Whether a row has this layout's shape. Releases differ in width, so its content decides. */
  boolean fits(Object[] cells) {
    return marks().stream().allMatch(mark -> mark.form.test(mark.in(cells)));
  }

  /** Whether a row starts as a loan's does, and so is no title or header. */
  boolean hasAccount(Object[] cells) {
    Mark account = marks().get(0);
    return account.form.test(account.in(cells));
  }

  /** Whether an identifying field has the wrong form, as after a stray separator. */
  boolean contradicts(Object[] cells) {
    for (Mark mark : marks()) {
      String text = mark.in(cells);
      if (!text.isEmpty() && !mark.form.test(text)) {
        return true;
      }
    }
    return false;
  }

  private static List<Integer> fields(int first, int last) {
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  private static Predicate<String> form(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asMatchPredicate();
  }
}
