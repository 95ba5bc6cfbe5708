package recoup.kinds.vehicle;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Quantity;
import recoup.base.Words;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.unit.Measure;

/**
 * An odometer reading or an allowance: a number of miles, or text such as "58,000 km" or "36k".
 *
 * @param convertedFrom the amount with its unit, unless that was miles
 */
public record Distance(double miles, String convertedFrom) {
  /** The note for a portfolio in which any mileage was converted. */
  public static final String CONVERTED =
      "Mileages in kilometres or thousands were converted to miles.";

  private static final double MOST_MILES = 10_000_000;
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(.{0,40}?\\d)\\h?(k)?\\h?(kms?|kilomet(?:re|er)s?|mi|miles?)?",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern GROUPED_BY_POINT = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern ODOMETER =
      Pattern.compile(
          "(?!.*(?:allow|annual|year|date|limit|excess)).*(?:mileage|odometer|kilomet).*|kms?");

  /** A unit in the cell takes the place of its header's. "36k" under kilometres is kilometres. */
  public static Distance of(Field given) {
    Field field = given;
    if (given.cell() instanceof String text && endsInLetter(text)) {
      Matcher parts = WITH_UNIT.matcher(given.text());
      if (parts.matches()) {
        String base = given.unit().endsWith("km") ? "km" : "miles";
        String unit =
            (parts.group(2) == null ? "" : "k ") + Objects.requireNonNullElse(parts.group(3), base);
        field =
            Field.of(given.name(), parts.group(1))
                .under("(" + unit.toLowerCase(Locale.ROOT) + ")", Measure.MILES);
      }
    }
    double miles = amount(field);
    if (miles > MOST_MILES) {
      throw Failure.num(
          "%s is %s; give at most %s miles.", given.name(), Cells.show(given.cell()), MOST_MILES);
    }
    String unit = field.unit();
    return new Distance(miles, unit.isEmpty() ? "" : Words.exact(field.unconverted()) + unit);
  }

  /** Refuses an unread label that looks like an odometer, or average miles would be assumed. */
  public static void refuseUnreadOdometer(List<String> unreadLabels) {
    for (String label : unreadLabels) {
      if (ODOMETER.matcher(Names.key(label)).matches()) {
        throw Failure.value(
            "The vehicles have no mileage, but have %s; head it mileage if it holds the odometer in"
                + " miles, or else rename it.",
            Words.quote(label));
      }
    }
  }

  /** As text that reads the same without the cells around it. */
  String text() {
    return convertedFrom.isEmpty() ? Words.exact(miles) : convertedFrom;
  }

  private static double amount(Field field) {
    double amount = field.number(Quantity.NOT_NEGATIVE);
    if (amount < 1000
        && field.cell() instanceof String
        && GROUPED_BY_POINT.matcher(field.text()).matches()) {
      throw field.wrongKind("it without the point, which could be a thousands mark");
    }
    return amount;
  }

  private static boolean endsInLetter(String text) {
    String bare = Cells.trim(text);
    return !bare.isEmpty() && Character.isLetter(bare.charAt(bare.length() - 1));
  }
}
