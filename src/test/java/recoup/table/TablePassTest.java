package recoup.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import recoup.base.Failure;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.table.grid.SharedCells;
import recoup.table.unit.Measure;
import recoup.testing.Formulas;

/** Rows that are judged in batches, ahead of their turn, must be judged as they are one by one. */
class TablePassTest {
  private static final Role MAKE = Role.of("make", "a name").asText();
  private static final Role VALUE = Role.of("value", "an amount").in(Measure.MONEY);
  private static final Role COST = Role.of("cost", "another").in(Measure.MONEY);
  private static final List<String> ODD =
      List.of(
          "",
          ",,,",
          "Total,,5,",
          "2014 total,,7,1",
          "x,Summe,3,4",
          "Average,,2,",
          "---,-,--,=",
          "-,Focus,3,4",
          "* see,page 2,,",
          "Note: 1,2,,",
          "(3 rows),,,",
          "as they were appraised,,,",
          "HEADER",
          "a,b,c,d",
          "make,Focus,3,4",
          "1.5,2.5,N/A,",
          ",Focus,1,2",
          "Ford,,,",
          "7",
          "Ford,Focus,1,2,3");

  @ParameterizedTest
  @ValueSource(strings = {"make,model,value,cost", "1st,2nd,value,cost", "value"})
  void remarksAreTheSame(String header) {
    Multiset<String> met = HashMultiset.create();
    for (int seed = 0; seed < 300; seed++) {
      Grid cells = table(header, new Random(seed));
      List<String> expected = judged(cells, false);
      assertThat(judged(cells, true)).isEqualTo(expected);
      assertThat(judged(new SharedCells(cells, 3), true)).isEqualTo(expected);
      expected.forEach(said -> met.add(said.replaceAll("\\d+ ", "")));
    }
    assertThat(met.count("TOTALS")).isGreaterThan(300);
    assertThat(met.count("data")).isGreaterThan(10_000);
  }

  /** Data with odd rows among them, and unlabelled sums of a group or of all, with gaps or none. */
  private static Grid table(String header, Random random) {
    List<String> lines = new ArrayList<>(List.of(header));
    long[] sums = new long[2];
    int rarity = 5 + random.nextInt(200);
    for (int row = random.nextInt(1500); row >= 0; row--) {
      String names = random.nextInt(3) == 0 ? "2020-01-05,1.25," : "Ford,Focus,";
      long amount = 1 + random.nextInt(9000);
      if (lines.size() > 2 && random.nextInt(rarity) == 0) {
        lines.add(ODD.get(random.nextInt(ODD.size())).replace("HEADER", header));
        continue;
      }
      if (random.nextInt(rarity) == 0) {
        amount = sums[random.nextInt(2)];
        sums[1] = 0;
      } else {
        sums[0] += amount;
        sums[1] += amount;
      }
      String costs = random.nextBoolean() ? "" : String.valueOf(amount);
      lines.add(header.contains(",") ? names + amount + "," + costs : String.valueOf(amount));
    }
    return Formulas.cells(lines.toArray(String[]::new));
  }

  private static List<String> judged(CellSource source, boolean inParallel) {
    Table table = Table.of(source, List.of(MAKE, VALUE, COST), Options.NONE);
    Stream.of(MAKE, VALUE, COST).forEach(table::optionalColumn);
    Function<Row, String> judge =
        row -> row.number() + " " + row.remark().map(Enum::name).orElse("data");
    List<String> said = new ArrayList<>();
    try {
      if (inParallel) {
        table.scanInParallel(judge, said::add);
      } else {
        table.scan(row -> said.add(judge.apply(row)));
      }
    } catch (Failure failure) {
      said.add(failure.reason());
    }
    return said;
  }

  @Test
  void workThatFailsDoesSoOnlyInItsTurn() {
    Grid cells = Formulas.cells("make,value", "Ford,5", "Kia,7", "Saab,20");
    Table table = Table.of(new SharedCells(cells, 2), List.of(MAKE, VALUE), Options.NONE);
    Function<Row, Long> work =
        row -> {
          if (row.number() == 4) {
            throw Failure.value("Too late.");
          }
          return row.number();
        };
    List<Long> seen = new ArrayList<>();
    table.scanInParallel(work, number -> seen.add(number) && number < 3);
    assertThatThrownBy(() -> table.scanInParallel(work, seen::add)).hasMessage("Too late.");
    assertThat(seen).containsExactly(2L, 3L, 2L, 3L);
  }
}
