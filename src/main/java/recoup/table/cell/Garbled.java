package recoup.table.cell;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Mends UTF-8 text that a spreadsheet opened as Windows-1252 or Latin-1, as Calc can. */
public final class Garbled {
  /** What becomes of the byte-order mark, at the start of the first cell. */
  public static final String MARK = "\u00ef\u00bb\u00bf";

  private static final Charset WESTERN = Charset.forName("windows-1252");

  private Garbled() {}

  /** The text as it was written, or unchanged if it is not garbled so. */
  public static String mended(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      bytes[i] = c <= 0xFF ? (byte) c : String.valueOf(c).getBytes(WESTERN)[0];
      if (c > 0xFF && bytes[i] == '?') {
        return text;
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return text;
    }
  }
}
