package recoup.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import recoup.base.Failure;
import recoup.kinds.core.FitRequest;
import recoup.kinds.core.ModelKind;
import recoup.table.file.FileBlockStore;
import recoup.table.file.Progress;
import recoup.table.file.TableFiles;
import recoup.table.grid.CellSource;
import recoup.table.grid.Grid;
import recoup.table.grid.Notation;
import recoup.table.grid.Option;
import recoup.table.grid.Options;
import recoup.table.grid.Storage;

/** Opens the files that a fit or a scorer needs, since those touch no file themselves. */
public final class InputFiles {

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
      Optional<String> name = given.file(option);
      if (name.isPresent()) {
        options = options.withTable(option, load(Path.of(name.get()), given));
      }
    }
    return options;
  }

  /** The tables in these files. */
  public static List<CellSource> open(List<Path> files, Options options, Progress progress) {
    return files.stream()
        .flatMap(file -> TableFiles.openAll(file, options, progress).stream())
        .toList();
  }

  /** The option {@code decimal} is for the data, so it serves here only if the file needs it. */
  private static Grid load(Path file, Options options) {
    try {
      return TableFiles.load(file, options.only(Storage.ENCODING));
    } catch (Failure unclear) {
      return TableFiles.load(file, options.only(Storage.ENCODING, Notation.DECIMAL));
    }
  }

  /** The option {@code sheet} is for the data; these files name theirs as FILE#SHEET. */
  private static List<CellSource> beside(String input, List<Path> files, Options options) {
    Options encoding = options.only(Storage.ENCODING);
    return FitRequest.takesSeveral(input)
        ? open(files, encoding, Progress.NONE)
        : files.stream().map(file -> TableFiles.open(file, encoding, Progress.NONE)).toList();
  }
}
