package recoup.headless.sheet;

import com.google.common.collect.ImmutableSet;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.atp.AnalysisToolPak;
import org.apache.poi.ss.formula.function.FunctionMetadata;
import org.apache.poi.ss.formula.function.FunctionMetadataRegistry;
import org.apache.poi.ss.formula.ptg.Ptg;

/** What a spreadsheet function takes in one of its places. */
public enum ArgumentShapes {
  /** One value. Given an array, the function is applied to each element. */
  VALUE,
  /** A range, whole. */
  RANGE,
  /** An array, whole, which is worked out as one even in a plain formula. */
  ARRAY;

  private static final ImmutableSet<String> NEWER_FUNCTIONS =
      ImmutableSet.<String>builder()
          .addAll(AnalysisToolPak.getSupportedFunctionNames())
          .add("CUMIPMT", "CUMPRINC", "EFFECT", "NOMINAL", "PDURATION", "RRI", "XIRR", "XNPV")
          .build();

  private static final Pattern NEEDS_RANGE =
      Pattern.compile(
          "X?MATCH|[VHX]?LOOKUP|INDEX|SUMPRODUCT|ROWS|COLUMNS|(COUNT|SUM|AVERAGE|MIN|MAX)IFS?");

  private static final Pattern TAKES_NO_NUMBER =
      Pattern.compile(
          "IS(?!EVEN|ODD).*|ERROR.TYPE|IF.*|SWITCH|NOT|T|CONCATENATE|EXACT|LEN|LOWER|UPPER|PROPER"
              + "|TRIM|CLEAN|CODE|TEXT|.*VALUE|HYPERLINK|INDIRECT|LOOKUP|TRANSPOSE|TREND|.*IFS?"
              + "|.*2DEC|IMREAL|IMAGINARY|CELL");

  /** What the function takes at a position counted from 0. An add-in's takes everything whole. */
  public static ArgumentShapes at(String function, int position) {
    return switch (function) {
      case "IF", "CHOOSE", "T" -> VALUE;
      case "INDEX" -> position == 0 ? ARRAY : VALUE;
      case "LOOKUP", "FORECAST.LINEAR" -> position == 0 ? VALUE : ARRAY;
      case "XLOOKUP" -> position == 1 || position == 2 ? ARRAY : VALUE;
      case "XMATCH" -> position == 1 ? ARRAY : VALUE;
      case "XIRR" -> position < 2 ? ARRAY : VALUE;
      case "XNPV" -> position > 0 ? ARRAY : VALUE;
      case "VLOOKUP", "HLOOKUP", "MATCH" -> position == 1 ? RANGE : VALUE;
      case "COUNTIFS" -> position % 2 == 1 ? VALUE : RANGE;
      case "SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS" ->
          position > 0 && position % 2 == 0 ? VALUE : RANGE;
      case "AVERAGEIF" -> position == 1 ? VALUE : RANGE;
      case "PERCENTRANK.EXC", "PERCENTRANK.INC" -> position == 0 ? RANGE : VALUE;
      case "NETWORKDAYS", "WORKDAY" -> position == 2 ? RANGE : VALUE;
      case "WORKDAY.INTL" -> position == 3 ? RANGE : VALUE;
      case "COVARIANCE.P", "COVARIANCE.S", "FREQUENCY" -> ARRAY;
      case "CONCAT",
          "TEXTJOIN",
          "GCD",
          "LCM",
          "SHEET",
          "SINGLE",
          "STDEV.P",
          "STDEV.S",
          "VAR.P",
          "VAR.S" ->
          RANGE;
      default -> NEWER_FUNCTIONS.contains(function) ? VALUE : declared(function, position);
    };
  }

  /** Whether it is one of Excel's own functions, rather than an add-in's. */
  public static boolean isExcels(String function) {
    return NEWER_FUNCTIONS.contains(function)
        || FunctionMetadataRegistry.getFunctionByName(function) != null;
  }

  /** Whether one of Excel's functions takes one number at the position. */
  public static boolean isNumber(String function, int position) {
    return at(function, position) == VALUE
        && switch (function) {
          case "LEFT", "RIGHT", "MID", "REPT" -> position > 0;
          case "FIND", "SEARCH", "MATCH", "VLOOKUP", "HLOOKUP" -> position == 2;
          case "REPLACE" -> position == 1 || position == 2;
          case "SUBSTITUTE" -> position == 3;
          case "XMATCH" -> position >= 2;
          case "XLOOKUP" -> position >= 4;
          case "NORM.S.DIST" -> position == 0;
          case "COMPLEX", "DATEDIF", "FIXED", "POISSON", "POISSON.DIST", "T.DIST", "WORKDAY.INTL" ->
              position < 2;
          case "VDB" -> position < 6;
          case "ADDRESS", "NORMDIST", "NORM.DIST" -> position < 3;
          default -> !TAKES_NO_NUMBER.matcher(function).matches();
        };
  }

  /** Whether the function can do nothing with an error in the place of a range. */
  public static boolean needsRange(String function) {
    return NEEDS_RANGE.matcher(function).matches();
  }

  /** From the file format's own table, in which the last entry repeats. */
  private static ArgumentShapes declared(String function, int position) {
    FunctionMetadata known = FunctionMetadataRegistry.getFunctionByName(function);
    byte[] classes = known == null ? new byte[0] : known.getParameterClassCodes();
    byte declared =
        classes.length == 0 ? Ptg.CLASS_REF : classes[Math.min(position, classes.length - 1)];
    return declared == Ptg.CLASS_VALUE ? VALUE : declared == Ptg.CLASS_ARRAY ? ARRAY : RANGE;
  }
}
