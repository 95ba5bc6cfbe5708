package recoup.layout;

/** A value that is written as text even if it starts with =, such as a name in a user's model. */
public record Verbatim(String text) {
  @Override
  public String toString() {
    return text;
  }
}
