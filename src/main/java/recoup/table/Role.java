package recoup.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import recoup.base.Names;

/**
 * What a column is for. Its name is also the option that names the column's header.
 *
 * @param synonyms other headers that commonly stand for it
 */
public record Role(String name, String description, List<String> synonyms) {
  /** Units after a header that leave the numbers' meaning as it is. */
  private static final Pattern PLAIN_UNIT =
      Pattern.compile(
          "[(\\[]\\s*(?:in"
              + " )?(?:usd|us\\$|eur|gbp|cad|dollars|pct|percent|points|ratio|mi|miles|months)\\s*[)\\]]\\s*$",
          Pattern.CASE_INSENSITIVE);

  public Role {
    synonyms = List.copyOf(synonyms);
  }

  /** A role with its synonyms. */
  public static Role of(String name, String description, String... synonyms) {
    return new Role(name, description, List.of(synonyms));
  }

  /** Whether a header stands for this role, whatever its case, spaces and punctuation. */
  public boolean matches(String header) {
    String key = Names.key(header);
    String bare = Names.key(PLAIN_UNIT.matcher(header).replaceFirst(""));
    return Stream.concat(Stream.of(name), synonyms.stream())
        .map(Names::key)
        .anyMatch(known -> known.equals(key) || known.equals(bare));
  }
}
