package recoup.kinds.residual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.BlockStore;
import recoup.base.Failure;
import recoup.base.FitLog;
import recoup.kinds.core.FitRequest;
import recoup.model.residual.Method;
import recoup.model.residual.fit.Fit;
import recoup.model.residual.fit.FitSettings;
import recoup.model.residual.fit.Resources;
import recoup.model.residual.fit.Sale;
import recoup.sample.SyntheticMacro;
import recoup.sample.SyntheticSales;
import recoup.table.file.FileBlockStore;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.grid.SharedCells;
import recoup.table.model.ModelTable;
import recoup.table.model.Section;

/** Fits that are large enough for threads and a temporary file. */
class LargeFitTest {
  private static final List<Sale> SALES = new ArrayList<>();
  private static final SalesData DATA =
      new SalesData(
          new FitRequest(
              List.of(new SyntheticSales(30_000, 5)),
              List.of(new SyntheticMacro(120, 5)),
              Optional.empty(),
              Options.NONE),
          new FitLog());

  @TempDir Path folder;
  private final AtomicInteger open = new AtomicInteger();
  private final AtomicInteger reads = new AtomicInteger();

  @BeforeAll
  static void readSales() {
    DATA.sales().read(new FitLog(), SALES::add);
  }

  private static Fit fit(Method method, List<Sale> sales, Resources resources) {
    FitSettings usual = DATA.settings();
    FitSettings settings =
        new FitSettings(
            30, 30, 2, usual.macroTerms(), usual.monthTerms(), usual.penalties(), resources);
    return Fit.of(method, (log, sink) -> sales.forEach(sink), DATA.macro(), settings, new FitLog());
  }

  private static List<Section> cells(Fit fit) {
    return ModelSections.write(fit);
  }

  /** Stores that keep everything in a file, and do something before the 50th block is read. */
  private Resources onDisk(int threads, Runnable mishap) {
    return new Resources(
        threads,
        () -> {
          BlockStore store = FileBlockStore.in(folder, 0);
          open.incrementAndGet();
          return new BlockStore() {
            @Override
            public Supplier<byte[]> put(byte[] block) {
              Supplier<byte[]> kept = store.put(block);
              return () -> {
                if (reads.incrementAndGet() == 50) {
                  mishap.run();
                }
                return kept.get();
              };
            }

            @Override
            public void close() {
              store.close();
              open.decrementAndGet();
            }
          };
        });
  }

  private void assertNothingIsLeft() {
    assertThat(reads.get()).isGreaterThanOrEqualTo(50);
    assertThat(open).hasValue(0);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @EnumSource(names = {"CHAMPION", "CHALLENGER", "ENHANCED"})
  void isTheSameToTheLastBitOnAnyThreadsInMemoryOrOnDisk(Method method) {
    List<Section> alone = cells(fit(method, SALES, new Resources(1, () -> BlockStore.MEMORY)));
    assertThat(cells(fit(method, SALES, onDisk(3, () -> {})))).isEqualTo(alone);
    assertNothingIsLeft();
  }

  @ParameterizedTest
  @ValueSource(strings = {"champion", "hedonic"})
  void salesReadOnSeveralThreadsGiveTheSameTableAndCountTheSameRows(String method) {
    List<List<Object>> rows = Fits.rows(new SyntheticSales(3000, 5));
    Grid catalogue = Grid.ofRows(rows.subList(0, 40));
    for (int i = 1; i + 1 < rows.size(); i += 50) {
      rows.get(i).set(1, "withdrawn"); // the price
      rows.get(i + 1).set(2, ""); // the MSRP
    }
    String options = "until=2013-06; min_model_year=2003; method=" + method;
    ModelTable alone = fitOn(1, Grid.ofRows(rows), catalogue, options);
    assertThat(fitOn(3, Grid.ofRows(rows), catalogue, options)).isEqualTo(alone);
    assertThat(Fits.log(alone))
        .contains("price is not a number", "sold after", "before min_model_year", "no match");
  }

  private static ModelTable fitOn(int threads, Grid sales, Grid catalogue, String options) {
    CellSource shared = threads == 1 ? sales : new SharedCells(sales, threads);
    return ResidualKind.INSTANCE.fit(
        new FitRequest(List.of(shared), List.of(), Optional.of(catalogue), Options.parse(options)));
  }

  /** Least squares gives the same coefficients when every row is repeated. */
  @Test
  void aMonthOfSeveralBatchesLosesNoSale() {
    List<Sale> month = SALES.stream().filter(sale -> sale.month() == SALES.get(0).month()).toList();
    List<Sale> repeated = Collections.nCopies(150, month).stream().flatMap(List::stream).toList();
    Resources resources = new Resources(2, () -> BlockStore.MEMORY);
    // Thirty times over, no level is rare enough to pool.
    Fit few = fit(Method.CHAMPION, repeated.subList(0, 30 * month.size()), resources);
    Fit many = fit(Method.CHAMPION, repeated, resources);
    assertThat(many.sales()).isEqualTo(5 * few.sales()).isGreaterThan(40_000);
    assertThat(many.regressions().get("champion").coefficients().toArray())
        .containsExactly(few.regressions().get("champion").coefficients().toArray(), within(1e-8));
  }

  @Test
  void aFailureOnAnotherThreadComesOutAndLeavesNothing() {
    Failure failure = Failure.value("The disk failed.");
    Runnable fail =
        () -> {
          throw failure;
        };
    assertThatThrownBy(() -> fit(Method.CHALLENGER, SALES, onDisk(2, fail))).isSameAs(failure);
    assertNothingIsLeft();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void anInterruptCancelsAndLeavesNothing(int threads) {
    Resources resources = onDisk(threads, Thread.currentThread()::interrupt);
    try {
      assertThatThrownBy(() -> fit(Method.CHAMPION, SALES, resources))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertNothingIsLeft();
  }
}
