package recoup.table.grid;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import recoup.base.Failure;
import recoup.table.cell.Cells;
import recoup.table.cell.Numbers;

/** A source's cells as a spreadsheet would open them: bare numbers in text become numbers. */
public record TypedCells(CellSource source, Options options) implements CellSource {
  @Override
  public void scan(Visitor visitor) {
    UnaryOperator<Object[]> typist = typist();
    source.scan((number, cells) -> visitor.visit(number, typist.apply(cells)));
  }

  /** What gives a typed copy of one of the source's rows. Threads may share it. */
  public UnaryOperator<Object[]> typist() {
    Map<Integer, Notation> notations = new ConcurrentHashMap<>();
    return cells -> {
      Object[] typed = Arrays.copyOf(cells, cells.length, Object[].class);
      for (int c = 0; c < typed.length; c++) {
        if (typed[c] instanceof String text && Numbers.isBare(text)) {
          double x =
              number(
                  text,
                  c,
                  notations.computeIfAbsent(
                      c, column -> Notation.ofColumn(source, column, options)));
          typed[c] = Double.isNaN(x) ? text : (Object) x;
        }
      }
      return typed;
    };
  }

  private static double number(String text, int column, Notation notation) {
    try {
      return notation.number(text);
    } catch (Failure unclear) {
      throw Failure.value(
          "In column %s of the file, the mark in %s could be a decimal mark or a thousands mark;"
              + " save the file as xlsx, or give the command --option decimal=point or --option"
              + " decimal=comma.",
          column + 1, Cells.show(text));
    }
  }

  @Override
  public Storage storage() {
    return source.storage();
  }

  @Override
  public CellSource quietly() {
    return new TypedCells(source.quietly(), options);
  }
}
