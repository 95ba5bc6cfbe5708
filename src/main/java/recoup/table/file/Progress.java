package recoup.table.file;

/** Hears how far a pass over a file has come. A fit may make several passes. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (done, total) -> {};

  /** {@code done} starts again from 0 with each pass. */
  void update(long done, long total);
}
