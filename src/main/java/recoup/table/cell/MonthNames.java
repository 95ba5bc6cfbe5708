package recoup.table.cell;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSetMultimap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import recoup.base.Names;

/** Months by name, as spreadsheets write them in the languages of western Europe. */
final class MonthNames {
  private static final ImmutableSetMultimap<String, Integer> BY_KEY = collect();

  private MonthNames() {}

  /** The number of the one month whose name starts so in any of the languages, or 0. */
  static int number(String start) {
    String key = Names.key(start);
    List<Integer> months =
        BY_KEY.entries().stream()
            .filter(name -> name.getKey().startsWith(key))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
    return months.size() == 1 ? months.get(0) : 0;
  }

  private static ImmutableSetMultimap<String, Integer> collect() {
    List<String> languages =
        List.of(
            "january february march april may june july august september october november december",
            "januar februar marz april mai juni juli august september oktober november dezember",
            "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
            "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre"
                + " diciembre",
            "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre"
                + " dicembre",
            "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro"
                + " dezembro",
            "januari februari maart april mei juni juli augustus september oktober november"
                + " december");
    ImmutableSetMultimap.Builder<String, Integer> months = ImmutableSetMultimap.builder();
    for (String language : languages) {
      List<String> names = Splitter.on(' ').splitToList(language);
      IntStream.range(0, names.size()).forEach(m -> months.put(names.get(m), m + 1));
    }
    return months.put("mrz", 3).put("mrt", 3).build();
  }
}
