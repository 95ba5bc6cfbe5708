package recoup.table.grid;

import java.util.function.Function;
import java.util.function.Predicate;

/** Cells that so many threads work on, as a text file's are. */
public record SharedCells(Grid cells, int threads) implements CellSource {
  @Override
  public void scan(Visitor visitor) {
    cells.scan(visitor);
  }

  @Override
  public <T> void scanBatches(Function<RowBatch, T> work, Predicate<T> visitor) {
    SharedBatches.scan(cells, threads, work, visitor);
  }
}
