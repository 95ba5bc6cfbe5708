package recoup.table.model;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import recoup.base.Failure;
import recoup.base.Names;
import recoup.base.Words;
import recoup.table.cell.Cells;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;

/**
 * A fitted model as plain cells. The layout is in {@code docs/reference/model-tables.md}, and every
 * later release must go on reading it.
 *
 * @param synthetic whether it was fitted on made-up data
 */
public record ModelTable(String kind, boolean synthetic, List<Section> sections) {
  /** The format that this release writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  static final String MARK = "recoup-model";
  static final String SECTION = "section";
  static final String END = "end";
  static final String SYNTHETIC = "SYNTHETIC: for learning only";

  private static final int DIGEST_LENGTH = 20;

  public ModelTable {
    sections = List.copyOf(sections);
  }

  /** Whether the cells start as a model table does. */
  public static boolean startsIn(Grid grid) {
    return new ModelTableReader(grid).findsMark();
  }

  /** Reads a table, refusing one that is cut short or from a newer format. */
  public static ModelTable parse(Grid grid) {
    return new ModelTableReader(grid).read();
  }

  /** The same model, labelled as fitted on made-up data. */
  public ModelTable asSynthetic() {
    return new ModelTable(kind, true, sections);
  }

  /** The section of that name, if there is one. */
  public Optional<Section> find(String name) {
    String key = Names.key(name);
    return sections.stream().filter(section -> Names.key(section.name()).equals(key)).findFirst();
  }

  /** A section that the model must have. */
  public Section section(String name) {
    List<String> names = sections.stream().map(Section::name).toList();
    return find(name)
        .orElseThrow(
            () ->
                Failure.notFound(
                    "The model has no section %s; %s",
                    Words.quote(name), Names.suggest(name, names)));
  }

  /** An item of the summary that a table may lack, as one from an earlier release does. */
  public Optional<Field> summaryItem(String key) {
    return find("summary")
        .filter(summary -> summary.rows().stream().anyMatch(row -> key.equals(row.get(0))))
        .map(summary -> summary.item(key));
  }

  /** The whole table. */
  public Grid toGrid() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of(MARK, FORMAT, kind, synthetic ? SYNTHETIC : Cells.BLANK));
    for (Section section : sections) {
      String size =
          Words.count(section.rows().size(), "row")
              + " by "
              + Words.count(section.headers().size(), "column");
      rows.add(List.of());
      rows.add(List.of(SECTION, section.name(), size));
      rows.add(section.headers());
      rows.addAll(section.rows());
    }
    rows.add(List.of());
    rows.add(List.of(END));
    return Grid.ofRows(rows);
  }

  /** A short fingerprint of the content, the same whether numbers are stored as numbers or text. */
  public String digest() {
    Hasher hasher = Hashing.sha256().newHasher();
    toGrid().stream().forEach(cell -> hash(cell, hasher));
    return hasher.hash().toString().substring(0, DIGEST_LENGTH);
  }

  /**
   * A number counts by its bits, since versions of Java write some with different digits. So does a
   * name such as 300, which a sheet may turn into a number.
   */
  private static void hash(Object cell, Hasher hasher) {
    if (cell instanceof Double x) {
      hasher.putInt(-1).putDouble(x + 0.0); // -0 is 0
      return;
    }
    String text = Cells.text(cell);
    Double number = Doubles.tryParse(text);
    if (number != null && Double.isFinite(number) && Cells.text(number).equals(text)) {
      hash(number, hasher);
    } else {
      hasher.putInt(text.length()).putUnencodedChars(text);
    }
  }
}
