package recoup.table.grid;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import recoup.base.Failure;
import recoup.base.FitLog;

/**
 * One of several files, so that whatever is said of it must name it.
 *
 * @param notes what its user should know of how it was chosen
 */
public record NamedSource(CellSource source, List<String> notes) implements CellSource {
  /** The source under its file's name, if it has one. */
  public static CellSource of(CellSource source) {
    return source instanceof NamedSource || source.fileName().isEmpty()
        ? source
        : new NamedSource(source, List.of());
  }

  @Override
  public void scan(Visitor visitor) {
    try {
      source.scan(visitor);
    } catch (Failure failure) {
      throw about(failure);
    }
  }

  @Override
  public Storage storage() {
    return source.storage();
  }

  @Override
  public <T> void scanBatches(Function<RowBatch, T> work, Predicate<T> visitor) {
    try {
      source.scanBatches(work, visitor);
    } catch (Failure failure) {
      throw about(failure);
    }
  }

  @Override
  public CellSource quietly() {
    return new NamedSource(source.quietly(), notes);
  }

  @Override
  public String fileName() {
    return source.fileName();
  }

  @Override
  public void describe(FitLog log) {
    notes.forEach(log::note);
    source.describe(log);
  }

  @Override
  public String about(String message) {
    return message.contains(fileName()) ? message : fileName() + ": " + message;
  }
}
