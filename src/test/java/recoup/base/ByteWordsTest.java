package recoup.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected places come from looking at one byte at a time. */
class ByteWordsTest {
  @Test
  void findsACharacterWhateverStandsBesideIt() {
    Random random = new Random(1);
    byte[] likely = {',', '-', '+', '"', '\n', 11, '\r', 0, 1, (byte) (0x80 + ','), -1};
    for (int length = 0; length < 300; length++) {
      byte[] bytes = new byte[length + ByteWords.ROOM];
      for (int i = 0; i < length; i++) {
        bytes[i] = likely[random.nextInt(likely.length)];
      }
      ByteWords words = new ByteWords(bytes);
      assertThat(words.placesOf(',', '"', '\r', '\n')).isEqualTo(places(bytes, ",\"\r\n"));
      assertThat(words.count('\n')).isEqualTo(places(bytes, "\n").length);
      assertThat(words.at(length / 2))
          .isEqualTo(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong(length / 2));
    }
  }

  private static int[] places(byte[] bytes, String wanted) {
    return IntStream.range(0, bytes.length).filter(i -> wanted.indexOf(bytes[i]) >= 0).toArray();
  }
}
