package recoup.templates.parts;

import static recoup.layout.Format.TEXT;
import static recoup.layout.PageColumn.given;

import java.util.ArrayList;
import java.util.List;
import recoup.layout.Format;
import recoup.layout.Page;
import recoup.layout.Template;

/** Published findings beside ours on synthetic data: shown on a page, and checked for direction. */
public final class Findings {
  private final Template book;
  private final String name;
  private final List<String> labels = new ArrayList<>();
  private final List<Object> published = new ArrayList<>();
  private final List<String> ours = new ArrayList<>();

  public Findings(Template book, String name) {
    this.book = book;
    this.name = name;
  }

  /** A level, which synthetic data cannot be held to. */
  public Findings level(String label, Object figure, String formula) {
    labels.add(label);
    published.add(figure);
    ours.add("=" + formula);
    return this;
  }

  /** A difference that should be above 0. */
  public Findings positive(String label, Object figure, String formula) {
    return signed(label, figure, formula, true);
  }

  /** A difference that should be below 0. */
  public Findings negative(String label, Object figure, String formula) {
    return signed(label, figure, formula, false);
  }

  public void write(Page page, Format format) {
    page.heading("Findings: illustrative, since ours come from synthetic data");
    page.table(
        name,
        given("what", "Finding", TEXT, labels),
        given("published", "Published", format, published),
        given("ours", "Ours", format, ours));
  }

  private Findings signed(String label, Object figure, String formula, boolean positive) {
    level(label, figure, formula);
    book.checks()
        .illustrative(label, figure, "INDEX(" + name + "_ours," + ours.size() + ")", positive);
    return this;
  }
}
