package recoup.layout;

/** How a cell's value is shown. */
public enum Format {
  TEXT("General"),
  GENERAL("General"),
  WHOLE("0"),
  COUNT("#,##0"),
  MONEY("#,##0"),
  CENTS("#,##0.00"),
  PERCENT0("0%"),
  PERCENT("0.0%"),
  PERCENT2("0.00%"),
  DEC1("0.0"),
  DEC2("0.00"),
  DEC3("0.000"),
  DEC4("0.0000"),
  DEC6("0.000000"),
  /** Any size of number, to six decimals at most. */
  FIGURE("#,##0.0#####"),
  /** A difference, with its sign. */
  POINTS("+0.0;-0.0;0.0"),
  SCIENCE("0.00E+00"),
  /** A fraction as a percentile: "at 10%" for 0.1. */
  PERCENTILE("\"at \"0%"),
  /** Shows nothing. */
  UNSEEN(";;;"),
  MONTH("mmm yyyy");

  final String code;

  Format(String code) {
    this.code = code;
  }
}
