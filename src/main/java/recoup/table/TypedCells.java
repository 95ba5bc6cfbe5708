package recoup.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A source's cells as a spreadsheet would open them: bare numbers in text become numbers. */
public record TypedCells(CellSource source, Options options) implements CellSource {
  @Override
  public void scan(Visitor visitor) {
    Map<Integer, Notation> notations = new HashMap<>();
    source.scan(
        (number, cells) -> {
          Object[] typed = Arrays.copyOf(cells, cells.length, Object[].class);
          for (int c = 0; c < typed.length; c++) {
            if (typed[c] instanceof String text && Numbers.isBare(text)) {
              double x =
                  notations
                      .computeIfAbsent(c, column -> Notation.ofColumn(source, column, options))
                      .number(text);
              typed[c] = Double.isNaN(x) ? text : (Object) x;
            }
          }
          return visitor.visit(number, typed);
        });
  }

  @Override
  public boolean suggestsDecimalComma() {
    return source.suggestsDecimalComma();
  }

  @Override
  public CellSource quietly() {
    return new TypedCells(source.quietly(), options);
  }
}
