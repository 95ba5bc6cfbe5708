package recoup.table.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import recoup.base.Failure;

/** The quick reader must give just what FastCSV gives. */
class PlainCsvTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.frequencyOf(
            net.jqwik.api.Tuple.of(
                12,
                Arbitraries.of(
                    ",",
                    ",",
                    "\n",
                    "\r\n",
                    "Ford",
                    "Explorer",
                    "\0",
                    "0",
                    "7",
                    "12345678",
                    "9876543",
                    ":",
                    "/",
                    "Grand Cherokee",
                    "1.5",
                    "-",
                    " ",
                    "é",
                    "€",
                    "#N/A",
                    "'=",
                    ",\"a,b\",",
                    "\n\"12\",")),
            net.jqwik.api.Tuple.of(
                1, Arbitraries.of("\"", "\"\"", "\r", "\ufeff", "\ufffd", "\t", ",\"a\nb\",")))
        .list()
        .ofMaxSize(25)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "1", tries = 3000)
  void readsWhatTheFullParserReads(@ForAll("texts") String text, @ForAll boolean utf8)
      throws IOException {
    assertSame(text, utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1252"));
  }

  @Example
  void agreesAcrossBuffersAndThreadsAndAfterGivingUpLate() throws IOException {
    Random random = new Random(1);
    String rows =
        IntStream.range(0, 220_000)
            .mapToObj(
                i -> i + ",\"é," + random.nextInt(40_000) + "\",x" + random.nextInt(99) + "\r\n")
            .collect(Collectors.joining());
    assertThat(assertSame(rows + "1,\"two\nlines\",3\n4,5,6", StandardCharsets.UTF_8))
        .hasSize(220_002);
    assertThat(assertSame("a," + "x".repeat(300_000) + "\n1,2\n", StandardCharsets.UTF_8))
        .hasSize(2);
  }

  private static List<String> assertSame(String text, Charset charset) throws IOException {
    Path file = Files.write(Files.createTempFile("plain", ".csv"), text.getBytes(charset));
    try {
      CsvFile csv =
          new CsvFile(file, Packing.PLAIN, new CsvDialect(charset, ',', false), Progress.NONE, 3);
      List<String> full = new ArrayList<>();
      List<String> quick = new ArrayList<>();
      try (CsvRows rows = new CsvRows(csv, 0)) {
        for (Object[] cells = rows.next(); cells != null; cells = rows.next()) {
          full.add(describe(cells));
        }
      } catch (Failure failure) {
        full.add(failure.reason());
      }
      try {
        csv.scan((number, cells) -> quick.add(describe(cells)));
      } catch (Failure failure) {
        quick.add(failure.reason());
      }
      assertThat(quick).isEqualTo(full);
      return quick;
    } finally {
      Files.delete(file);
    }
  }

  private static String describe(Object[] cells) {
    return Arrays.stream(cells)
        .map(cell -> cell.getClass().getSimpleName() + "<" + cell + ">")
        .collect(Collectors.joining());
  }
}
