package recoup.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import recoup.base.ByteWords;

/**
 * Cuts a text's bytes into pieces that end in line feeds. The first are small, since many passes
 * want only a few rows.
 */
final class CsvPieces {
  /** The cells of so many bytes fit in a core's own cache. */
  static final int FULL_SIZE = 1 << 15;

  private static final int FIRST_SIZE = 1 << 11;
  private static final int LONGEST_LINE = 1 << 18;
  private static final byte[] BYTE_ORDER_MARK = "\ufeff".getBytes(StandardCharsets.UTF_8);

  /**
   * The bytes up to {@code end}, with {@link ByteWords#ROOM} after them.
   *
   * @param words the same bytes
   * @param firstLine one more than the line feeds before it
   */
  @SuppressWarnings("ArrayRecordComponent") // handed over, and never compared
  record Piece(byte[] bytes, ByteWords words, int end, long firstLine) {}

  private final InputStream in;
  private byte[] rest; // read, but after the last line feed
  private int size = FIRST_SIZE;
  private long lines;

  CsvPieces(InputStream in, Charset charset) throws IOException {
    this.in = in;
    byte[] start = in.readNBytes(BYTE_ORDER_MARK.length);
    boolean marked =
        charset.equals(StandardCharsets.UTF_8) && Arrays.equals(start, BYTE_ORDER_MARK);
    this.rest = marked ? new byte[0] : start;
  }

  /** The next piece; null at the end, or at a line that is too long. */
  @Nullable Piece next() throws IOException {
    while (rest.length < LONGEST_LINE) {
      int wanted = rest.length + size;
      byte[] bytes = Arrays.copyOf(rest, wanted + ByteWords.ROOM);
      int filled = rest.length + in.readNBytes(bytes, rest.length, size);
      size = Math.min(2 * size, FULL_SIZE);
      if (filled == 0) {
        return null;
      }
      if (filled < wanted && bytes[filled - 1] != '\n') {
        bytes[filled++] = '\n'; // the last line has no end of its own
      }
      int end = filled;
      while (end > 0 && bytes[end - 1] != '\n') {
        end--;
      }
      rest = Arrays.copyOfRange(bytes, end, filled);
      if (end > 0) {
        return piece(bytes, end);
      }
    }
    return null;
  }

  private Piece piece(byte[] bytes, int end) {
    Piece piece = new Piece(bytes, new ByteWords(bytes), end, lines + 1);
    lines += piece.words().count('\n');
    return piece;
  }

  /** Whether the pieces have grown to their full size. */
  boolean areFull() {
    return size == FULL_SIZE;
  }

  /** Whether the null from {@link #next} meant the end. */
  boolean hasEnded() {
    return rest.length == 0;
  }
}
