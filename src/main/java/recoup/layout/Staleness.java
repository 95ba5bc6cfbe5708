package recoup.layout;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Compares two workbooks part by part: formulas, values, styles, names and charts. It overlooks
 * what depends on where they were built: the time, the language, the last digits of numbers, the
 * fingerprints in handles, and the add-in's account of itself.
 */
public final class Staleness {
  private static final Pattern LOCAL =
      Pattern.compile(
          "(?<=recoup:)[a-z:]+[0-9a-f]{20}|Recoup [^<;]+; host: [^<]+|\r| lang=\"[\\w-]+\"");
  private static final Pattern NUMBER = Pattern.compile("<(?:c:)?v>(-?[0-9][0-9.E-]*)</");
  private static final double TOLERANCE = 1e-7;
  private static final int EXCERPT = 80;

  private Staleness() {}

  /** The first difference, if there is one. */
  public static Optional<String> difference(byte[] saved, byte[] built) {
    Map<String, String> old = parts(saved);
    Map<String, String> fresh = parts(built);
    if (!old.keySet().equals(fresh.keySet())) {
      return Optional.of("its parts are " + old.keySet() + ", not " + fresh.keySet());
    }
    return old.entrySet().stream()
        .flatMap(
            part ->
                difference(part.getValue(), fresh.getOrDefault(part.getKey(), ""))
                    .map(how -> part.getKey() + " has " + how)
                    .stream())
        .findFirst();
  }

  private static Optional<String> difference(String old, String fresh) {
    String was = NUMBER.matcher(old).replaceAll("<v></");
    String now = NUMBER.matcher(fresh).replaceAll("<v></");
    int at = Arrays.mismatch(was.toCharArray(), now.toCharArray());
    if (at >= 0) {
      return Optional.of(excerpt(was, at) + " for " + excerpt(now, at));
    }
    Matcher a = NUMBER.matcher(old);
    Matcher b = NUMBER.matcher(fresh);
    while (a.find() && b.find()) {
      if (!a.group(1).equals(b.group(1))) {
        double x = Double.parseDouble(a.group(1));
        double y = Double.parseDouble(b.group(1));
        if (Math.abs(x - y) > TOLERANCE * Math.max(0.1, Math.abs(y))) {
          return Optional.of(x + " for " + y + " in " + excerpt(old, a.start()));
        }
      }
    }
    return Optional.empty();
  }

  private static String excerpt(String text, int at) {
    return text.substring(Math.max(0, at - EXCERPT), Math.min(text.length(), at + EXCERPT));
  }

  private static Map<String, String> parts(byte[] file) {
    Map<String, String> parts = new TreeMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (!entry.getName().startsWith("docProps/")) {
          String xml = new String(zip.readAllBytes(), StandardCharsets.UTF_8);
          parts.put(entry.getName(), LOCAL.matcher(xml).replaceAll(""));
        }
      }
    } catch (IOException e) {
      return Map.of(); // a damaged file differs from any sound one
    }
    return parts;
  }
}
