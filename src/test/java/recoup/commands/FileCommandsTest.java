package recoup.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.Reflection;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import recoup.commands.dialog.ScriptedPrompts;
import recoup.commands.sheet.Area;
import recoup.commands.sheet.NewSheet;
import recoup.host.calc.Reports;
import recoup.table.file.TableFiles;
import recoup.table.grid.Grid;
import recoup.table.grid.Options;
import recoup.testing.Formulas;
import recoup.testing.Run;
import recoup.testing.TestBook;

/** Fit from file gives the table that the command line's fit saves, under the same options. */
class FileCommandsTest {
  private final List<NewSheet> added = new ArrayList<>();

  @TempDir private Path folder;

  @Test
  void readsAnUntidyFileWithEveryOptionForReading() throws IOException {
    String text =
        """
        Wartości

        make;model_year;date;cena ($)
        Škoda;2015;01/02/2016;21.500
        Škoda;2015;01/03/2017;18.250
        Škoda;2015;01/04/2018;15.000
        Škoda;2015;01/05/2019;12.750
        Total;;;67.500
        """;
    Path data = Files.writeString(folder.resolve("data.csv"), text, Charset.forName("ISO-8859-2"));

    assertSameAsFit(
        data,
        Map.of(
            "encoding",
            "ISO-8859-2",
            "decimal",
            "comma",
            "date_order",
            "dmy",
            "value",
            "cena ($)",
            "min_count",
            "3"));
  }

  @Test
  void readsTheSheetThatIsNamed() {
    Grid cells = Formulas.cells("age_months,value", "0,30000", "30,20000", "60,14000", "90,11000");
    Path data =
        new TestBook()
            .values("A1", Formulas.cells("age_months,value", "0,1"))
            .values("Later!C5", cells)
            .save(folder.resolve("data.xlsx"));

    assertSameAsFit(data, Map.of("sheet", "Later", "min_count", "3"));
  }

  private void assertSameAsFit(Path data, Map<String, String> options) {
    Path model = folder.resolve("model.xlsx");
    List<Object> line = new ArrayList<>(List.of("fit", "ve", data, "-o", model));
    options.forEach((key, value) -> line.addAll(List.of("--option", key + "=" + value)));
    assertThat(Run.recoup(line.toArray()).ok().err()).contains("4 rows used");

    Map<String, String> answers = new HashMap<>(options);
    answers.put("files", data.toString());
    Command.FIT_FILE.run(book(), new ScriptedPrompts(answers));

    NewSheet sheet = added.get(0);
    Area table = sheet.names().get("ve_table");
    Grid written =
        Grid.of(
            Arrays.copyOfRange(sheet.values().toArray(), table.row(), table.row() + table.rows()));
    Reports.assertSame(written, TableFiles.load(model, Options.NONE));
  }

  private Spreadsheet book() {
    return Reflection.newProxy(
        Spreadsheet.class,
        (proxy, method, arguments) ->
            method.getName().equals("add")
                ? added.add((NewSheet) arguments[0])
                : new Spreadsheet.Outline(List.of(), List.of(), false, true, true));
  }
}
