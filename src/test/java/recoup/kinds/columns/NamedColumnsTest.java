package recoup.kinds.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static recoup.testing.Run.recoup;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import recoup.base.FitLog;
import recoup.base.Quantity;
import recoup.table.Role;
import recoup.table.Table;
import recoup.table.grid.Field;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Formulas;

/** The table is made here, so what each column holds is known. */
class NamedColumnsTest {
  private static final Role PRICE = Role.of("price", "the outcome");
  private static final List<Role> OWN = List.of(PRICE);
  private static final Grid SALES = sales();

  private final FitLog log = new FitLog();

  private static Grid sales() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "price",
            "seq",
            "dealerId",
            "blurb",
            "country",
            "listed",
            "power",
            "doors",
            "colour",
            "zip",
            "damaged",
            "guide"));
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double price = 5000 + random.nextInt(20_000);
      rows.add(
          List.of(
              price,
              i + 1.0,
              "D" + i % 9,
              "Nice car no." + i + "!",
              "US",
              "2020-01-" + (10 + i % 15),
              i == 3 ? "n/a" : (60 + random.nextInt(90)) + " bhp",
              i == 5 ? "two" : (Object) (2.0 + i % 4),
              List.of("red", "blue", "").get(i % 3),
              10_001.0 + i % 7,
              i % 11 == 0 ? "Y" : "",
              price * (1 + 0.05 * random.nextGaussian())));
    }
    return Grid.ofRows(rows);
  }

  private NamedColumns choose(String list) {
    return NamedColumns.choose(
        Table.of(SALES, OWN, Options.NONE), Field.of("The option features", list), log);
  }

  @Test
  void allTakesEveryOtherColumnButIdentifiersAndConstants() {
    assertThat(choose("ALL").all())
        .containsExactly(
            new NamedColumn("power", true, "bhp"),
            new NamedColumn("doors", true, ""),
            new NamedColumn("colour", false, ""),
            new NamedColumn("zip", false, ""),
            new NamedColumn("damaged", false, ""),
            new NamedColumn("guide", true, ""));
    assertThat(log.notes())
        .anyMatch(
            note ->
                note.contains(
                    "seq (identifier), dealerId (identifier), blurb (identifier), country"
                        + " (constant), listed (dates)"));
  }

  @Test
  void aListMayStateWhatAColumnHolds() {
    assertThat(choose("Dealer ID, doors:text, price").all())
        .containsExactly(
            new NamedColumn("dealerId", false, ""), new NamedColumn("doors", false, ""));
    assertThat(log.notes()).anyMatch(note -> note.contains("price is read as price"));
    assertThatThrownBy(() -> choose("color")).hasMessageContaining("did you mean colour?");
  }

  @Test
  void aColumnThatAnOptionLeavesOutIsNotTaken() {
    Table table = Table.of(SALES, OWN, Options.parse("doors=none"));
    assertThat(NamedColumns.choose(table, Field.of("features", "ALL"), log).all())
        .extracting(NamedColumn::name)
        .containsExactly("power", "colour", "zip", "damaged", "guide");
    assertThat(log.notes()).contains("ALL passed over doors, which an option leaves out.");
    assertThatThrownBy(() -> NamedColumns.choose(table, Field.of("features", "doors"), log))
        .hasMessageContaining("which the option doors=none leaves out");
  }

  @Test
  void onlyTheColumnThatRepeatsTheOutcomeBringsAWarning() {
    NamedColumns further = choose("ALL, blurb");
    Table table = Table.of(SALES, further.after(OWN), Options.NONE);
    further.warnOfRepeats(
        table, "the price", row -> row.number(table.column(PRICE), Quantity.POSITIVE), log);
    assertThat(log.warnings())
        .singleElement()
        .asString()
        .startsWith("The column guide all but repeats the price");
  }

  @Test
  void aStatusOrAnAmountThatIsKnownOnlyAfterADefaultBringsOneToo() {
    Grid loans =
        Formulas.cells(
            Stream.concat(
                    Stream.of("price,recovered,status"),
                    IntStream.range(0, 300)
                        .mapToObj(i -> i % 20 == 0 ? "1," + (500 + i) + ",written off" : "0,,paid"))
                .toArray(String[]::new));
    NamedColumns further =
        NamedColumns.choose(Table.of(loans, OWN, Options.NONE), Field.of("drivers", "ALL"), log);
    Table table = Table.of(loans, further.after(OWN), Options.NONE);
    further.warnOfRepeats(
        table, "the outcome", row -> row.number(table.column(PRICE), Quantity.ANY), log);
    assertThat(log.warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("recovered"),
            second -> assertThat(second).contains("status"));
  }

  @Test
  void inScoringAChosenNameIsAnOptionAsARoleIs() {
    NamedColumns further = choose("power, doors");
    Table table =
        Table.of(
            Formulas.cells("id,hp", "a,74 BHP", "b,80", "c,", "d,55 kW"),
            further.after(List.of()),
            Options.parse("power=hp; doors=4"));
    List<Double> read = new ArrayList<>();
    table
        .rows(
            row ->
                further.all().stream()
                    .map(column -> column.numbers(table).applyAsDouble(row))
                    .toList())
        .read(log, read::addAll);
    assertThat(read).containsExactly(74.0, 4.0, 80.0, 4.0, Double.NaN, 4.0);
    assertThat(log.dropped())
        .singleElement()
        .extracting(FitLog.Dropped::reason)
        .isEqualTo("power is not a number of bhp");
  }
}
