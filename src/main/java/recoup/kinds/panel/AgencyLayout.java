package recoup.kinds.panel;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import recoup.table.cell.Cells;

/** The loan-level files of Fannie Mae and Freddie Mac, and where each keeps what a panel needs. */
enum AgencyLayout {
  FANNIE_ACQUISITION("Fannie Mae's acquisition file"),
  FANNIE_PERFORMANCE("Fannie Mae's performance file"),
  FANNIE_SINGLE("Fannie Mae's single file"),
  FREDDIE_ORIGINATION("Freddie Mac's origination file"),
  FREDDIE_PERFORMANCE("Freddie Mac's performance file");

  /** The positions, from 1, of what is fixed when a loan is made. */
  record Terms(int balance, int ltv, int dti, int fico) {}

  /**
   * The positions, from 1, of what is reported monthly.
   *
   * @param removedBalance the balance when the loan left the book
   * @param forgiven the principal forgiven so far, if the layout has it
   * @param saleDates the first that is not blank serves
   */
  record Monthly(
      int date,
      int balance,
      int removedBalance,
      int age,
      int status,
      int code,
      List<Integer> saleDates,
      List<Integer> proceeds,
      List<Integer> costs,
      OptionalInt forgiven) {}

  /** A field by whose form the layout is known. */
  private record Mark(int position, Predicate<String> form) {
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

  private static final ImmutableMap<AgencyLayout, List<Mark>> MARKS =
      ImmutableMap.of(
          FANNIE_ACQUISITION,
              List.of(new Mark(1, FANNIE_ID), new Mark(7, DATE), new Mark(22, PRODUCT)),
          FANNIE_PERFORMANCE,
              List.of(
                  new Mark(1, FANNIE_ID),
                  new Mark(2, DATE),
                  new Mark(9, DATE),
                  new Mark(12, MODIFIED)),
          FANNIE_SINGLE,
              List.of(
                  new Mark(2, FANNIE_ID),
                  new Mark(14, DATE),
                  new Mark(35, PRODUCT),
                  new Mark(42, MODIFIED)),
          FREDDIE_ORIGINATION, List.of(new Mark(20, FREDDIE_ID), new Mark(2, DATE)),
          FREDDIE_PERFORMANCE, List.of(new Mark(1, FREDDIE_ID), new Mark(2, DATE)));

  private final String title;

  AgencyLayout(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }

  /** The position of the loan's identifier. */
  int account() {
    return marks().get(0).position;
  }

  Optional<Terms> terms() {
    return switch (this) {
      case FANNIE_ACQUISITION -> Optional.of(new Terms(5, 9, 12, 13));
      case FANNIE_SINGLE -> Optional.of(new Terms(10, 20, 23, 24));
      case FREDDIE_ORIGINATION -> Optional.of(new Terms(11, 12, 10, 1));
      case FANNIE_PERFORMANCE, FREDDIE_PERFORMANCE -> Optional.empty();
    };
  }

  Optional<Monthly> monthly() {
    return switch (this) {
      case FANNIE_PERFORMANCE ->
          Optional.of(
              new Monthly(
                  2,
                  5,
                  5,
                  6,
                  11,
                  13,
                  List.of(17, 14),
                  List.of(23, 24, 25, 26),
                  List.of(18, 19, 20, 21, 22),
                  OptionalInt.of(28)));
      case FANNIE_SINGLE ->
          Optional.of(
              new Monthly(
                  3,
                  12,
                  46,
                  16,
                  40,
                  44,
                  List.of(53, 45),
                  List.of(59, 60, 61, 62),
                  List.of(54, 55, 56, 57, 58),
                  OptionalInt.of(64)));
      // Field 17 is the total of the expenses in 18 to 21.
      case FREDDIE_PERFORMANCE ->
          Optional.of(
              new Monthly(
                  2,
                  3,
                  27,
                  5,
                  4,
                  9,
                  List.of(10),
                  List.of(14, 15, 16),
                  List.of(17),
                  OptionalInt.empty()));
      case FANNIE_ACQUISITION, FREDDIE_ORIGINATION -> Optional.empty();
    };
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

  /** Whether a row has something else where a mark should be, as after a stray separator. */
  boolean contradicts(Object[] cells) {
    for (Mark mark : marks()) {
      String text = mark.in(cells);
      if (!text.isEmpty() && !mark.form.test(text)) {
        return true;
      }
    }
    return false;
  }

  /** The loan's identifier comes first. */
  private List<Mark> marks() {
    return Objects.requireNonNull(MARKS.get(this));
  }

  private static Predicate<String> form(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asMatchPredicate();
  }
}
