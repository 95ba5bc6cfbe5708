package recoup.model.hedonic.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A column of text held as codes. Once it is settled, they do not depend on the rows' order. */
final class CodedColumn {
  private final Map<String, Integer> arrivals = new HashMap<>();
  private final Set<String> blanked = new TreeSet<>();
  private int[] codes = new int[64];
  private int size;
  private List<String> levels = List.of();

  void add(String text) {
    Integer code = arrivals.get(text);
    if (code == null) {
      code = arrivals.size();
      arrivals.put(text, code);
    }
    if (size == codes.length) {
      codes = Arrays.copyOf(codes, size + size / 2);
    }
    codes[size++] = code;
  }

  /** Before it is settled, makes blanks of the texts that pass a test, and returns them. */
  List<String> blankOut(Predicate<String> test) {
    blanked.addAll(arrivals.keySet().stream().filter(test).toList());
    return List.copyOf(blanked);
  }

  /** Merges the texts that share a key under the commonest of them, and sorts the levels. */
  void settle(UnaryOperator<String> key) {
    int[] counts = new int[arrivals.size()];
    Arrays.stream(codes, 0, size).forEach(code -> counts[code]++);
    Map<String, List<Map.Entry<String, Integer>>> byKey = new TreeMap<>();
    for (Map.Entry<String, Integer> text : arrivals.entrySet()) {
      String level = blanked.contains(text.getKey()) ? "" : text.getKey();
      byKey
          .computeIfAbsent(key.apply(level), any -> new ArrayList<>())
          .add(Map.entry(level, text.getValue()));
    }
    int[] settled = new int[counts.length];
    List<String> names = new ArrayList<>();
    for (List<Map.Entry<String, Integer>> spellings : byKey.values()) {
      spellings.forEach(text -> settled[text.getValue()] = names.size());
      spellings.sort(
          Comparator.<Map.Entry<String, Integer>>comparingInt(text -> -counts[text.getValue()])
              .thenComparing(Map.Entry::getKey));
      names.add(spellings.get(0).getKey());
    }
    codes = Arrays.stream(codes, 0, size).map(code -> settled[code]).toArray();
    levels = List.copyOf(names);
    arrivals.clear();
  }

  /** Puts the rows in this order. */
  void reorder(int[] order) {
    int[] old = codes;
    codes = Arrays.stream(order).map(row -> old[row]).toArray();
  }

  List<String> levels() {
    return levels;
  }

  int code(int row) {
    return codes[row];
  }

  String level(int row) {
    return levels.get(codes[row]);
  }
}
