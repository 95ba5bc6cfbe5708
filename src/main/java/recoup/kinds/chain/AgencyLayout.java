package recoup.kinds.chain;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import recoup.table.Cells;

/** The loan-level files of Fannie Mae and Freddie Mac, and where each keeps what a panel needs. */
enum AgencyLayout {
  FANNIE_ACQUISITION("Fannie Mae's acquisition file", 1),
  FANNIE_PERFORMANCE("Fannie Mae's performance file", 1),
  FANNIE_SINGLE("Fannie Mae's single file", 2),
  FREDDIE_ORIGINATION("Freddie Mac's origination file", 20),
  FREDDIE_PERFORMANCE("Freddie Mac's performance file", 1);

  /** The positions, from 1, of what is fixed when a loan is made. */
  record Terms(int balance, int ltv, int dti, int fico) {}

  /**
   * The positions, from 1, of what is reported monthly.
   *
   * @param removedBalance the balance when the loan left the book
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
      List<Integer> costs) {}

  private static final Pattern FANNIE_ID = Pattern.compile("\\d{7,12}");
  private static final Pattern FREDDIE_ID = Pattern.compile("[A-Z]\\d{2,3}Q\\d{7,8}");
  private static final Pattern CHANNEL = Pattern.compile("[RCB]");
  private static final Pattern MODIFIED = Pattern.compile("[YN]");
  private static final Pattern PRODUCT = Pattern.compile("FRM|ARM");
  private static final Pattern DATE = Pattern.compile("\\d{5,6}|\\d+[-/][-/\\d]+");

  private final String title;
  private final int account;

  AgencyLayout(String title, int account) {
    this.title = title;
    this.account = account;
  }

  String title() {
    return title;
  }

  /** The position of the loan's identifier. */
  int account() {
    return account;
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
                  List.of(18, 19, 20, 21, 22)));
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
                  List.of(54, 55, 56, 57, 58)));
      // Field 17 is the total of the expenses in 18 to 21.
      case FREDDIE_PERFORMANCE ->
          Optional.of(
              new Monthly(2, 3, 27, 5, 4, 9, List.of(10), List.of(14, 15, 16), List.of(17)));
      case FANNIE_ACQUISITION, FREDDIE_ORIGINATION -> Optional.empty();
    };
  }

  /** Whether a row has this layout's shape. Releases differ in width, so its content decides. */
  boolean fits(Object[] cells) {
    return switch (this) {
      case FANNIE_ACQUISITION ->
          is(cells, 1, FANNIE_ID)
              && is(cells, 2, CHANNEL)
              && is(cells, 7, DATE)
              && is(cells, 22, PRODUCT);
      case FANNIE_PERFORMANCE ->
          is(cells, 1, FANNIE_ID)
              && is(cells, 2, DATE)
              && is(cells, 9, DATE)
              && is(cells, 12, MODIFIED);
      case FANNIE_SINGLE ->
          is(cells, 2, FANNIE_ID)
              && is(cells, 3, DATE)
              && is(cells, 4, CHANNEL)
              && is(cells, 35, PRODUCT);
      case FREDDIE_ORIGINATION -> is(cells, 20, FREDDIE_ID) && is(cells, 2, DATE);
      case FREDDIE_PERFORMANCE -> is(cells, 1, FREDDIE_ID) && is(cells, 2, DATE);
    };
  }

  private static boolean is(Object[] cells, int position, Pattern form) {
    return position <= cells.length
        && form.matcher(Cells.trim(Cells.text(cells[position - 1]))).matches();
  }
}
