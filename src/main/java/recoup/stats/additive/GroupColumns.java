package recoup.stats.additive;

import java.util.BitSet;
import java.util.List;
import recoup.stats.SparseRow;

/**
 * The columns that one group's rows have.
 *
 * @param first its first row
 * @param end the row after its last
 * @param touched the shared columns in which any of its rows has an entry
 */
record GroupColumns(int first, int end, ColumnSet own, BitSet touched) {
  /** Makes one pass over the group's rows. */
  static GroupColumns of(GroupedRows rows, int group, ColumnSet shared, List<AdditiveTerm> terms) {
    int first = rows.start(group);
    int end = rows.start(group + 1);
    BitSet touched = new BitSet(shared.size());
    SparseRow entries = new SparseRow(shared.size());
    Covariates row = rows.blank();
    ColumnSet own =
        new ColumnSet(
            terms,
            see -> {
              for (int i = first; i < end; i++) {
                rows.read(i, row);
                see.accept(row);
                entries.clear();
                shared.encode(row, 0, entries);
                for (int entry = 0; entry < entries.size(); entry++) {
                  touched.set(entries.column(entry));
                }
              }
            });
    return new GroupColumns(first, end, own, touched);
  }

  int size() {
    return own.size() + touched.cardinality();
  }
}
