package recoup.table.file;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Gives a file's rows one at a time. */
interface RowCursor extends Closeable {
  /** The next row's cells, or null after the last. */
  Object @Nullable [] next() throws IOException;
}
