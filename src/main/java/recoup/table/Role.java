package recoup.table;

import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import recoup.base.Names;
import recoup.table.unit.Heading;
import recoup.table.unit.Measure;

/** What a column is for. Its name is also the option that names the column's header. */
public final class Role {
  private final String name;
  private final String description;
  private final List<String> synonyms;
  private final Measure measure;
  private final boolean text;
  private final Supplier<Set<String>> keys = Suppliers.memoize(this::findKeys);

  /**
   * A role in full.
   *
   * @param synonyms other headers that commonly stand for it
   * @param text whether it holds names or codes, so that its option is always a header
   */
  public Role(
      String name, String description, List<String> synonyms, Measure measure, boolean text) {
    this.name = name;
    this.description = description;
    this.synonyms = List.copyOf(synonyms);
    this.measure = measure;
    this.text = text;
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

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  public List<String> synonyms() {
    return synonyms;
  }

  public Measure measure() {
    return measure;
  }

  public boolean text() {
    return text;
  }

  /** Whether it holds dates, which its name shows. */
  boolean isDate() {
    return name.equals("date") || name.endsWith("_date");
  }

  /** Whether a header stands for this role, whatever its case, spaces, punctuation and unit. */
  public boolean matches(String header) {
    return !Collections.disjoint(keys.get(), Heading.of(header).keys(measure));
  }

  private Set<String> findKeys() {
    Set<String> found = new HashSet<>(List.of(Names.key(name)));
    synonyms.forEach(synonym -> found.add(Names.key(synonym)));
    return found;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Role role
        && name.equals(role.name)
        && description.equals(role.description)
        && synonyms.equals(role.synonyms)
        && measure == role.measure
        && text == role.text;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
