package recoup.report.study;

import java.util.List;
import java.util.stream.IntStream;
import recoup.kinds.core.FitRequest;
import recoup.table.grid.CellSource;
import recoup.table.grid.Storage;

/** Knows which row of a request's data is being read. Not thread-safe. */
final class Cursor {
  private static final Object[] NO_ROW = {};

  /** The table's place in the high half, and the row's number in the low. */
  long id;

  /** Empty while no row is being read. */
  Object[] cells = NO_ROW;

  /** The same request, whose readings move this cursor. */
  FitRequest following(FitRequest request) {
    List<CellSource> followed =
        IntStream.range(0, request.data().size())
            .<CellSource>mapToObj(place -> new Followed(request.data().get(place), place))
            .toList();
    return new FitRequest(
        followed, request.macro(), request.catalogue(), request.options(), request.blocks());
  }

  private final class Followed implements CellSource {
    private final CellSource source;
    private final long place;

    Followed(CellSource source, long place) {
      this.source = source;
      this.place = place;
    }

    @Override
    public void scan(Visitor visitor) {
      // One reading may start in the middle of another.
      long outerId = id;
      Object[] outerCells = cells;
      source.scan(
          (number, row) -> {
            id = place << Integer.SIZE | number;
            cells = row;
            return visitor.visit(number, row);
          });
      id = outerId;
      cells = outerCells;
    }

    @Override
    public Storage storage() {
      return source.storage();
    }

    @Override
    public CellSource quietly() {
      return source.quietly();
    }

    @Override
    public String about(String message) {
      return source.about(message);
    }
  }
}
