package recoup.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.ModelKind;
import recoup.table.file.FileBlockStore;
import recoup.table.file.Progress;
import recoup.table.file.TableFiles;
import recoup.table.grid.CellSource;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.grid.Storage;

/** Opens the files that a fit or a scorer needs, since those touch no file themselves. */
public final class InputFiles {
  private static final Pattern FILE_NAME = Pattern.compile("(?i).*\\.(?:csv|tsv|txt|xlsx|gz|zip)");

  private InputFiles() {}

  /**
   * A fit of these files. {@code others} gives the files, if any, for each of the kind's further
   * inputs.
   */
  public static FitRequest request(
      ModelKind<?> kind,
      List<Path> files,
      Function<String, List<Path>> others,
      Options options,
      Progress progress) {
    List<CellSource> data = open(files, options, progress);
    return FitRequest.of(
            kind,
            input ->
                input.equals(kind.inputs().get(0))
                    ? data
                    : beside(input, others.apply(input), options),
            options)
        .spillingTo(() -> FileBlockStore.forData(data));
  }

  /** The options, with the cells of each file that one of the {@code known} names. */
  public static Options withTables(Options given, List<Option> known) {
    Options options = given;
    for (Option option : known) {
      String name = given.get(option).text();
      if (option.takesFile() && FILE_NAME.matcher(name).matches()) {
        options = options.withTable(option, TableFiles.load(Path.of(name), Options.NONE));
      }
    }
    return options;
  }

  static List<CellSource> open(List<Path> files, Options options, Progress progress) {
    return files.stream()
        .flatMap(file -> TableFiles.openAll(file, options, progress).stream())
        .toList();
  }

  /** The option {@code sheet} is for the data; these files name theirs as FILE#SHEET. */
  private static List<CellSource> beside(String input, List<Path> files, Options options) {
    Options encoding = options.only(Storage.ENCODING);
    return input.equals(FitRequest.CATALOGUE)
        ? files.stream().map(file -> TableFiles.open(file, encoding, Progress.NONE)).toList()
        : open(files, encoding, Progress.NONE);
  }
}
