package recoup.headless.builtins;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import recoup.base.Failure;
import recoup.base.Words;

/**
 * TEXT and FIXED, as Excel in English writes them. POI's formatter guesses at what it does not
 * know, so the usual codes are written here and all others are refused.
 */
final class Formats {
  private static final Pattern TOKEN =
      Pattern.compile("(?is)\"[^\"]*\"|[\\\\_].|AM/PM|y+|m+|d+|h+|s+|[0#.,]+|.");
  private static final Pattern DIGITS = Pattern.compile("(#{1,3},[#0]{3}|#*0*)(\\.0*#*)?(,*)");
  private static final CharMatcher LITERAL = CharMatcher.anyOf(" $-+/():!^&'~{}<>=x\u20ac\u00a3");
  private static final MathContext EXCEL_DIGITS = new MathContext(15);
  private static final int SECONDS_A_DAY = 86_400;
  private static final int MAX_DECIMALS = 127;

  private final String format;

  private Formats(String format) {
    this.format = format;
  }

  static ValueEval text(Arguments a) throws EvaluationException {
    ValueEval value = a.value(0);
    Formats formats = new Formats(a.text(1));
    boolean asText = formats.format.equals("@");
    if (value instanceof BoolEval
        || (value instanceof StringEval && Double.isNaN(TextNumbers.read(a.text(0))))) {
      if (!asText && (formats.format.contains("@") || formats.sections().size() > 3)) {
        throw formats.unknown();
      }
      return new StringEval(a.text(0));
    }
    if (asText || formats.format.equalsIgnoreCase("General")) {
      // General has room for eleven characters, and rounds to fit them.
      a.refuseIf(!(value instanceof NumberEval) || a.text(0).length() > 11, "with this format");
      return new StringEval(a.text(0));
    }
    return new StringEval(formats.write(a.number(0)));
  }

  static ValueEval fixed(Arguments a) throws EvaluationException {
    int decimals = (int) a.number(1, 2);
    a.refuseIf(
        Math.abs(decimals) > MAX_DECIMALS || (a.count() > 1 && !a.has(1)), "with these decimals");
    double x =
        new BigDecimal(a.number(0), EXCEL_DIGITS)
            .setScale(decimals, RoundingMode.HALF_UP)
            .doubleValue();
    String whole = a.has(2) && a.flag(2) ? "0" : "#,##0";
    return new StringEval(
        new Formats(decimals > 0 ? whole + "." + "0".repeat(decimals) : whole).write(x));
  }

  private List<List<String>> sections() {
    List<List<String>> sections = new ArrayList<>(List.of(new ArrayList<>()));
    for (String token : TOKEN.matcher(format).results().map(MatchResult::group).toList()) {
      if (token.equals(";")) {
        sections.add(new ArrayList<>());
      } else {
        sections.get(sections.size() - 1).add(token);
      }
    }
    return sections;
  }

  private String write(double x) {
    List<List<String>> sections = sections();
    int index = x < 0 && sections.size() > 1 ? 1 : x == 0 && sections.size() > 2 ? 2 : 0;
    List<String> tokens = sections.get(index);
    if (tokens.stream().anyMatch(DateCodes::isCode)) {
      double seconds = Math.floor(x * SECONDS_A_DAY + 0.5);
      if (x < 0 || x > Calendars.LAST_DAY) {
        throw Failure.value("TEXT is asked to write %s as a date", x);
      }
      return DateCodes.write(tokens, (long) seconds, this::literal);
    }
    List<String> places =
        tokens.stream()
            .filter(t -> t.contains("0") || t.contains("#"))
            .filter(t -> "0#.,".indexOf(t.charAt(0)) >= 0)
            .toList();
    if (places.size() > 1) {
      throw unknown();
    }
    BigDecimal size =
        new BigDecimal(Math.abs(x), EXCEL_DIGITS)
            .movePointRight(2 * Collections.frequency(tokens, "%"));
    String digits = places.isEmpty() ? "" : digits(places.get(0), size);
    // What rounds to zero loses its sign.
    boolean minus =
        x < 0
            && index == 0
            && !tokens.isEmpty()
            && (places.isEmpty() || CharMatcher.inRange('1', '9').matchesAnyOf(digits));
    return tokens.stream()
        .map(token -> places.contains(token) ? digits : token.equals("%") ? token : literal(token))
        .collect(Collectors.joining("", minus ? "-" : "", ""));
  }

  private String digits(String places, BigDecimal size) {
    Matcher parts = DIGITS.matcher(places);
    if (!parts.matches()) {
      throw unknown();
    }
    String decimals = Strings.nullToEmpty(parts.group(2));
    DecimalFormat writer = new DecimalFormat("", DecimalFormatSymbols.getInstance(Locale.US));
    writer.setRoundingMode(RoundingMode.HALF_UP);
    writer.setGroupingUsed(parts.group(1).contains(","));
    writer.setGroupingSize(3);
    int zeros = CharMatcher.is('0').countIn(parts.group(1));
    writer.setMinimumIntegerDigits(Math.max(1, zeros));
    writer.setMaximumFractionDigits(Math.max(0, decimals.length() - 1));
    writer.setMinimumFractionDigits(CharMatcher.is('0').countIn(decimals));
    writer.setDecimalSeparatorAlwaysShown(!decimals.isEmpty());
    String written = writer.format(size.movePointLeft(3 * parts.group(3).length()));
    return zeros == 0 && written.startsWith("0") ? written.substring(1) : written;
  }

  private String literal(String token) {
    char first = token.charAt(0);
    if (token.length() > 1 && (first == '"' || first == '\\' || first == '_')) {
      return first == '_' ? " " : token.substring(1, first == '"' ? token.length() - 1 : 2);
    }
    if (!LITERAL.matchesAllOf(token)) {
      throw unknown();
    }
    return token;
  }

  private Failure unknown() {
    return Failure.value("TEXT's format %s is not known here", Words.quote(format));
  }
}
