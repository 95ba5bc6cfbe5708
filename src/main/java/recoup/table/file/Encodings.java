package recoup.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import recoup.base.ByteWords;
import recoup.base.Failure;
import recoup.table.grid.Field;

/** Works out a text file's encoding. */
final class Encodings {
  private static final int BLOCK = 1 << 17;

  /** Western text never has so many accented letters in a row; Cyrillic and Asian text does. */
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\xA1-\\xFF]{4}");

  private Encodings() {}

  /** What a byte-order mark says, or else the option, or else the bytes. */
  static Charset of(Path file, Packing packing, byte[] sample, Field option) throws IOException {
    Optional<Charset> given = option.isBlank() ? Optional.empty() : Optional.of(named(option));
    int start = sample.length < 2 ? -1 : (sample[0] & 0xFF) << 8 | (sample[1] & 0xFF);
    if (start == 0xEFBB) {
      return StandardCharsets.UTF_8;
    }
    if (start == 0xFFFE || start == 0xFEFF) {
      return start == 0xFFFE ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    if (given.isPresent()) {
      return given.get();
    }
    if (start > 0 && (sample[0] == 0 || sample[1] == 0)) { // the zero byte of a Latin letter
      return sample[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return isAscii(file, packing) ? StandardCharsets.UTF_8 : judge(file, packing);
  }

  private static Charset named(Field option) {
    try {
      return Charset.forName(option.text());
    } catch (IllegalArgumentException e) {
      throw option.wrongKind("an encoding's name, such as UTF-8 or windows-1250");
    }
  }

  /** Most large files are, and this tells many times faster than decoding them. */
  private static boolean isAscii(Path file, Packing packing) throws IOException {
    try (InputStream in = packing.open(file)) {
      byte[] block = new byte[BLOCK];
      long[] words = new long[BLOCK / Long.BYTES];
      long bits = 0;
      while ((bits & ByteWords.HIGH_BITS) == 0 && in.readNBytes(block, 0, BLOCK) > 0) {
        ByteBuffer.wrap(block).order(ByteOrder.nativeOrder()).asLongBuffer().get(words);
        for (long word : words) {
          bits |= word;
        }
      }
      return (bits & ByteWords.HIGH_BITS) == 0;
    }
  }

  /** UTF-8 or Windows-1252. A mixture, or another script's code page, would garble names. */
  private static Charset judge(Path file, Packing packing) throws IOException {
    long sound = 0;
    long unsound = 0;
    long line = 1;
    long firstUnsound = 0;
    try (Reader text = new InputStreamReader(packing.open(file), StandardCharsets.UTF_8)) {
      char[] block = new char[BLOCK];
      for (int length = text.read(block); length > 0; length = text.read(block)) {
        for (int i = 0; i < length; i++) {
          if (block[i] == '\ufffd') {
            firstUnsound = unsound++ == 0 ? line : firstUnsound;
          } else if (block[i] > 127) {
            sound++;
          } else if (block[i] == '\n') {
            line++;
          }
        }
      }
    }
    if (unsound == 0 || isUtf8(file, packing)) {
      return StandardCharsets.UTF_8;
    }
    if (hasOtherScript(file, packing) && sound < 4 * unsound) {
      throw Failure.value(
          "%s is neither UTF-8 nor in a western alphabet; save it as UTF-8, or give its encoding as"
              + " an option, such as encoding=windows-1251 or encoding=GBK.",
          file);
    }
    if (10 * sound >= unsound) { // Windows-1252 seldom makes sound UTF-8 by chance
      throw Failure.value(
          "%s mixes UTF-8 with another encoding, first in line %s; retype the accented letters"
              + " there, or give the option encoding=windows-1252.",
          file, firstUnsound);
    }
    return Charset.forName("windows-1252");
  }

  /** Sound UTF-8 can itself hold the mark that stands for unsound bytes. */
  private static boolean isUtf8(Path file, Packing packing) throws IOException {
    try (Reader text =
        new InputStreamReader(packing.open(file), StandardCharsets.UTF_8.newDecoder())) {
      text.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static boolean hasOtherScript(Path file, Packing packing) throws IOException {
    try (InputStream in = packing.open(file)) {
      return OTHER_SCRIPT
          .matcher(new String(in.readNBytes(BLOCK), StandardCharsets.ISO_8859_1))
          .find();
    }
  }
}
