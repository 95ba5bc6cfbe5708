package recoup.table;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recoup.table.cell.Cells;
import recoup.table.cell.Formatted;

/**
 * Types a text file's cells for a copy in a workbook, so that they look as they did. Numbers become
 * numbers, with their trailing zeros. A column of codes, such as 02134, 12E3, or 1.10 beside 1.2,
 * stays text throughout, unless a model reads it as numbers.
 */
final class CopiedCells implements UnaryOperator<Object[]> {
  private static final Pattern CODE = Pattern.compile("[0+]\\d+|\\d{16,}|\\d+[eE]\\d+");
  private static final Pattern FRACTION = Pattern.compile("-?\\d*[.,](\\d+)");

  private final UnaryOperator<Object[]> typist;
  private final BitSet codes = new BitSet();

  /** Reads the table once. {@code numeric} tells the positions that are read as numbers. */
  CopiedCells(Table table, UnaryOperator<Object[]> typist, IntPredicate numeric) {
    this.typist = typist;
    int width = table.header().names().size();
    BitSet padded = new BitSet();
    SetMultimap<Integer, Integer> decimals = HashMultimap.create();
    table.forEach(
        row -> {
          for (int c = 0; c < width; c++) {
            if (row.cell(c) instanceof String text && !numeric.test(c)) {
              Matcher fraction = FRACTION.matcher(text);
              if (fraction.matches()) {
                decimals.put(c, fraction.group(1).length());
                padded.set(
                    c, padded.get(c) || (text.endsWith("0") && fraction.group(1).length() > 1));
              } else if (CODE.matcher(text).matches()) {
                codes.set(c);
              }
            }
          }
        });
    padded.stream().filter(c -> decimals.get(c).size() > 1).forEach(codes::set);
  }

  @Override
  public Object[] apply(Object[] written) {
    Object[] others = written.clone();
    codes.stream().forEach(c -> others[c] = Cells.BLANK);
    Object[] typed = typist.apply(others);
    for (int c = 0; c < typed.length; c++) {
      if (codes.get(c)) {
        typed[c] = written[c] instanceof Double ? Cells.text(written[c]) : written[c];
      } else if (typed[c] instanceof Double x && written[c] instanceof String text) {
        typed[c] = withItsZeros(x, text);
      }
    }
    return typed;
  }

  private static Object withItsZeros(double x, String text) {
    Matcher fraction = FRACTION.matcher(text);
    return text.endsWith("0")
            && fraction.matches()
            && Double.parseDouble(text.replace(',', '.')) == x
        ? new Formatted(x, "0." + "0".repeat(fraction.group(1).length()), x)
        : (Object) x;
  }
}
