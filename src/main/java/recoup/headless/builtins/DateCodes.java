package recoup.headless.builtins;

import com.google.common.base.Strings;
import java.time.LocalDateTime;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import recoup.base.Failure;

/** The codes for dates and times in a number format, such as {@code mmm-yy}. */
final class DateCodes {
  private static final Pattern CODE = Pattern.compile("(?i)y+|m+|d+|h+|s+");
  private static final int SECONDS_A_DAY = 86_400;

  private DateCodes() {}

  static boolean isCode(String token) {
    return CODE.matcher(token).matches();
  }

  /**
   * A moment, counted in seconds from serial number 0.
   *
   * @param literal writes a token that is no code
   */
  static String write(List<String> tokens, long seconds, UnaryOperator<String> literal) {
    long day = seconds / SECONDS_A_DAY;
    LocalDateTime moment = Calendars.date(day).atStartOfDay().plusSeconds(seconds % SECONDS_A_DAY);
    boolean twelveHours = tokens.stream().anyMatch("AM/PM"::equalsIgnoreCase);
    String kinds =
        tokens.stream()
            .filter(DateCodes::isCode)
            .map(code -> code.substring(0, 1).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining());
    StringBuilder text = new StringBuilder();
    int place = 0;
    for (String token : tokens) {
      if (isCode(token)) {
        char kind = kinds.charAt(place);
        // An m means minutes after hours or before seconds.
        boolean minutes =
            kind == 'm'
                && token.length() <= 2
                && (kinds.startsWith("h", place - 1) || kinds.startsWith("s", place + 1));
        if (day < Calendars.FIRST_REAL_DAY && !minutes && kind != 'h' && kind != 's') {
          throw Failure.value("TEXT is asked for the date of an empty cell or a day in early 1900");
        }
        text.append(field(minutes ? 'n' : kind, token.length(), moment, twelveHours));
        place++;
      } else if (token.equalsIgnoreCase("AM/PM")) {
        text.append(moment.getHour() < 12 ? "AM" : "PM");
      } else {
        text.append(token.equals(",") || token.equals(".") ? token : literal.apply(token));
      }
    }
    return text.toString();
  }

  private static String field(char kind, int length, LocalDateTime moment, boolean twelveHours) {
    TextStyle style =
        length == 3
            ? TextStyle.SHORT
            : length == 5 && kind == 'm' ? TextStyle.NARROW : TextStyle.FULL;
    return switch (kind) {
      case 'y' -> padded(length <= 2 ? moment.getYear() % 100 : moment.getYear(), 2);
      case 'm' ->
          length <= 2
              ? padded(moment.getMonthValue(), length)
              : moment.getMonth().getDisplayName(style, Locale.US);
      case 'd' ->
          length <= 2
              ? padded(moment.getDayOfMonth(), length)
              : moment.getDayOfWeek().getDisplayName(style, Locale.US);
      case 'h' -> padded(twelveHours ? (moment.getHour() + 11) % 12 + 1 : moment.getHour(), length);
      case 'n' -> padded(moment.getMinute(), length);
      default -> padded(moment.getSecond(), length);
    };
  }

  private static String padded(int number, int length) {
    return Strings.padStart(Integer.toString(number), Math.min(length, 2), '0');
  }
}
