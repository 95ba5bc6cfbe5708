package recoup.templates;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import recoup.layout.Staleness;
import recoup.layout.Template;
import recoup.table.file.TableFiles;
import recoup.table.file.WholeFile;
import recoup.table.grid.Grid;

/** Builds the template workbooks. */
public final class Templates {
  private static final ImmutableMap<String, Supplier<Template>> ALL =
      ImmutableMap.of(
          "collateral-index",
          CollateralBook::describe,
          "residual-forecast",
          ResidualBook::describe,
          "lease-pricing",
          () -> LeaseBook.describe(Grid.single(LeaseBook.DEMO)),
          "lease-book",
          () -> LeaseBook.describeBook(Grid.single(LeaseBook.DEMO)),
          "lgd-two-stage",
          TwoStageBook::describe,
          "lgd-chain",
          ChainBook::describe,
          "risk-index",
          RiskIndexBook::describe,
          "portfolio-stress",
          PortfolioBook::describe,
          "addin-check",
          AddinCheckBook::describe);

  private Templates() {}

  /** The workbooks' names, without {@code .xlsx}. */
  public static List<String> names() {
    return ALL.keySet().asList();
  }

  /** Writes a workbook unless the file is already up to date, and says whether it did. */
  public static boolean write(String name, Path file) {
    byte[] built = build(name);
    try {
      if (Files.isRegularFile(file)
          && Staleness.difference(Files.readAllBytes(file), built).isEmpty()) {
        return false;
      }
    } catch (IOException e) {
      throw TableFiles.cannot("read", file, e);
    }
    WholeFile.write(file, out -> out.write(built));
    return true;
  }

  static byte[] build(String name) {
    return Objects.requireNonNull(ALL.get(name), name).get().finish();
  }
}
