package recoup.model.vehicle;

import com.google.common.collect.ImmutableList;
import java.util.Locale;
import java.util.Set;
import recoup.base.Names;

/** What the equations know of a vehicle and its sale. Each is a category. */
public enum Feature {
  REGION,
  DOORS,
  LITERS,
  CYLINDERS,
  DRIVE,
  BODY,
  SALE_TYPE,
  FUEL,
  INDUCTION,
  EXTERIOR,
  INTERIOR,
  SEGMENT;

  public static final ImmutableList<Feature> ALL = ImmutableList.copyOf(values());

  /** The level of a blank. */
  public static final String UNKNOWN = "unknown";

  /** The level in which rare ones pool. */
  public static final String OTHER = "other";

  /** Its column's header. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its place in {@link #ALL}, and in any list that has an item for each feature. */
  @SuppressWarnings("EnumOrdinal") // those lists are never stored
  public int index() {
    return ordinal();
  }

  /** Whether it comes with the make and model, rather than with one car or one sale. */
  public boolean isBuiltIn() {
    return this != REGION && this != SALE_TYPE && this != EXTERIOR && this != INTERIOR;
  }

  /** Whether any text outside its fixed groups folds to {@link #OTHER}. */
  boolean isGrouped() {
    return this == REGION || this == EXTERIOR || this == INTERIOR;
  }

  /** The level that a user's text stands for; empty for a blank. Folding twice changes nothing. */
  public String fold(String text) {
    String key = Names.key(text);
    if (key.isEmpty()) {
      return "";
    }
    if (Set.of(UNKNOWN, "unk", "notavail", "notavailable").contains(key)) {
      return UNKNOWN;
    }
    if (key.equals(OTHER)) {
      return OTHER;
    }
    return switch (this) {
      case REGION -> Regions.of(key);
      case EXTERIOR -> Colours.exterior(text);
      case INTERIOR -> Colours.interior(text);
      case DOORS, CYLINDERS -> Spellings.rounded(text, 1);
      case LITERS -> Spellings.rounded(text, 0.5);
      case DRIVE, FUEL, INDUCTION -> Spellings.usual(this, text);
      case BODY, SALE_TYPE, SEGMENT -> Spellings.stable(text);
    };
  }

  /** Text in its usual spelling, but not folded: a state stays a state, and 2.4L is 2.4. */
  public String spelt(String text) {
    return switch (this) {
      case DOORS, CYLINDERS, LITERS -> Spellings.rounded(text, 1e-3);
      case DRIVE, FUEL, INDUCTION -> Spellings.usual(this, text);
      default -> text;
    };
  }

  /** A key that is the same for levels that differ only in case, spaces or punctuation. */
  public String key(String level) {
    return this == LITERS ? level.toLowerCase(Locale.ROOT) : Names.key(level);
  }
}
