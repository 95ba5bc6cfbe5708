package recoup.cli;

import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import recoup.headless.ShownCells;
import recoup.headless.ShownCells.Entry;

/** Prints cells for a person: single cells as a list with labels, and each range under its name. */
final class ReadableCells {
  private static final String GAP = "  ";

  private ReadableCells() {}

  static void print(List<ShownCells> displays, PrintWriter out) {
    List<List<String>> blocks = new ArrayList<>();
    List<List<Entry>> singles = new ArrayList<>();
    for (ShownCells display : displays) {
      if (display.isSingle()) {
        singles.add(List.of(new Entry(display.label(), false), display.rows().get(0).get(0)));
      } else {
        blocks.add(aligned(singles));
        singles.clear();
        List<String> table = new ArrayList<>(List.of(display.label()));
        table.addAll(aligned(display.rows()));
        blocks.add(table);
      }
    }
    blocks.add(aligned(singles));
    blocks.removeIf(List::isEmpty);
    for (int at = 0; at < blocks.size(); at++) {
      if (at > 0) {
        out.println();
      }
      blocks.get(at).forEach(out::println);
    }
  }

  /** Rows that show nothing at the end are left out, since ranges often have room to spare. */
  private static List<String> aligned(List<List<Entry>> rows) {
    List<List<String>> columns =
        IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
            .mapToObj(column -> padded(rows.stream().map(row -> row.get(column)).toList()))
            .toList();
    return IntStream.range(0, rows.size())
        .mapToObj(row -> columns.stream().map(c -> c.get(row)).collect(Collectors.joining(GAP)))
        .map(String::stripTrailing)
        .collect(Collectors.joining("\n"))
        .stripTrailing()
        .lines()
        .toList();
  }

  /** A column with numbers is set to the right, its header included, and any other to the left. */
  private static List<String> padded(List<Entry> column) {
    int width = column.stream().mapToInt(entry -> entry.text().length()).max().orElse(0);
    boolean right = column.stream().anyMatch(Entry::isNumber);
    return column.stream()
        .map(Entry::text)
        .map(text -> right ? Strings.padStart(text, width, ' ') : Strings.padEnd(text, width, ' '))
        .toList();
  }
}
