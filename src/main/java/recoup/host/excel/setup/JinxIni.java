package recoup.host.excel.setup;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import recoup.base.Failure;

/**
 * Jinx's settings, edited so that every other line stays as it was. A semicolon starts a comment,
 * and a list goes on in indented lines.
 */
final class JinxIni {
  private static final String MARK = "\uFEFF";

  private final Charset charset;
  private final String mark;
  private final List<String> lines;

  /** The file keeps its encoding: the first of UTF-16, UTF-8 and {@code local} that suits it. */
  JinxIni(byte[] bytes, Charset local) {
    charset =
        Stream.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
            .filter(wide -> new String(bytes, wide).startsWith(MARK))
            .findFirst()
            .orElseGet(() -> Utf8.isWellFormed(bytes) ? StandardCharsets.UTF_8 : local);
    String text = new String(bytes, charset);
    mark = text.startsWith(MARK) ? MARK : "";
    lines = new ArrayList<>(text.substring(mark.length()).lines().toList());
  }

  /** A key's value, or each item of its list. */
  List<String> get(String section, String key) {
    int at = find(section, key);
    return at < 0
        ? List.of()
        : lines.subList(at, endOfValue(at)).stream()
            .map(
                line ->
                    line.replaceFirst(keyPattern(key), "").replaceFirst("(^|\\s);.*", "").strip())
            .filter(item -> !item.isEmpty())
            .toList();
  }

  void set(String section, String key, List<String> values) {
    if (get(section, key).equals(values)) {
      return;
    }
    int at = find(section, key);
    if (at >= 0) {
      lines.subList(at, endOfValue(at)).clear();
    } else if (heading(section) >= 0) {
      at = heading(section) + 1;
    } else {
      lines.addAll(List.of("", "[" + section + "]"));
      at = lines.size();
    }
    if (values.size() == 1) {
      lines.add(at, key + " = " + values.get(0));
    } else {
      lines.add(at, key + " =");
      lines.addAll(at + 1, values.stream().map(value -> "    " + value).toList());
    }
  }

  byte[] bytes() {
    String text = mark + String.join("\r\n", lines) + "\r\n";
    if (!charset.newEncoder().canEncode(text)) {
      throw Failure.value(
          "The encoding of jinx.ini lacks letters of this folder's path; move the folder to"
              + " C:\\Recoup.");
    }
    return text.getBytes(charset);
  }

  private int heading(String section) {
    for (int at = 0; at < lines.size(); at++) {
      if (lines.get(at).matches("(?i)\\s*\\[" + section + "].*")) {
        return at;
      }
    }
    return -1;
  }

  private int find(String section, String key) {
    Pattern start = Pattern.compile(keyPattern(key));
    int heading = heading(section);
    for (int at = heading + 1; heading >= 0 && at < lines.size(); at++) {
      if (lines.get(at).startsWith("[")) {
        break;
      }
      if (start.matcher(lines.get(at)).find()) {
        return at;
      }
    }
    return -1;
  }

  /** Comments and blank lines are part of a list only if an item follows them. */
  private int endOfValue(int start) {
    int end = start + 1;
    for (int at = end; at < lines.size() && lines.get(at).matches("([\\s;].*)?"); at++) {
      if (lines.get(at).matches("\\s+[^\\s;].*")) {
        end = at + 1;
      }
    }
    return end;
  }

  private static String keyPattern(String key) {
    return "(?i)^" + key + "\\s*[=:]";
  }
}
