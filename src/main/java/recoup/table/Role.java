package recoup.table;

import java.util.List;
import java.util.stream.Stream;
import recoup.base.Names;
import recoup.table.unit.Heading;
import recoup.table.unit.Measure;

/**
 * What a column is for. Its name is also the option that names the column's header.
 *
 * @param synonyms other headers that commonly stand for it
 * @param text whether it holds names or codes, so that its option is always a header
 */
public record Role(
    String name, String description, List<String> synonyms, Measure measure, boolean text) {
  public Role {
    synonyms = List.copyOf(synonyms);
  }

  /** A role with its synonyms, whose numbers are never converted. */
  public static Role of(String name, String description, String... synonyms) {
    return new Role(name, description, List.of(synonyms), Measure.OTHER, false);
  }

  /** The same role, for numbers of this measure. A header may then name another unit. */
  public Role in(Measure measured) {
    return new Role(name, description, synonyms, measured, text);
  }

  /** The same role, for a column of names or codes. */
  public Role asText() {
    return new Role(name, description, synonyms, measure, true);
  }

  /** Whether it holds dates, which its name shows. */
  boolean isDate() {
    return name.equals("date") || name.endsWith("_date");
  }

  /** Whether a header stands for this role, whatever its case, spaces, punctuation and unit. */
  public boolean matches(String header) {
    List<String> keys = Heading.keys(header, measure);
    return Stream.concat(Stream.of(name), synonyms.stream())
        .map(Names::key)
        .anyMatch(keys::contains);
  }
}
