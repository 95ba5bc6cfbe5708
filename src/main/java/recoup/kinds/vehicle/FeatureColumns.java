package recoup.kinds.vehicle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import recoup.model.vehicle.Feature;
import recoup.table.Column;
import recoup.table.Row;
import recoup.table.Table;

/** Reads the features that a table has columns for. */
public final class FeatureColumns {
  private final List<Column> columns = new ArrayList<>();
  private final List<@Nullable Memo<String>> readers = new ArrayList<>(); // by feature

  public FeatureColumns(Table table, Predicate<Feature> wanted) {
    for (Feature feature : Feature.ALL) {
      if (wanted.test(feature) && table.has(SaleRoles.FEATURES.get(feature.index()))) {
        Column column = table.column(SaleRoles.FEATURES.get(feature.index()));
        columns.add(column);
        // With one object for a level, those who look it up need not compare its letters.
        readers.add(new Memo<>(column, row -> feature.fold(row.text(column)).intern()));
      } else {
        readers.add(null);
      }
    }
  }

  public List<Column> columns() {
    return columns;
  }

  /** A level for each feature. One with no column comes from {@code others}, or is empty. */
  public List<String> read(Row row, List<String> others) {
    String[] levels = new String[Feature.ALL.size()];
    for (int feature = 0; feature < levels.length; feature++) {
      Memo<String> reader = readers.get(feature);
      levels[feature] =
          reader != null ? reader.get(row) : others.isEmpty() ? "" : others.get(feature);
    }
    return List.of(levels);
  }
}
