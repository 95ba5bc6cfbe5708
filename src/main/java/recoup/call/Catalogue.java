package recoup.call;

import com.exceljava.jinx.ExcelFunction;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.Resources;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Every worksheet function: the annotated methods of the classes that Jinx is told to scan. */
public final class Catalogue {
  private static final String CLASS_LIST = "jinx-classes.txt";
  private static final String PACKAGE = "recoup.functions.";
  private static final Supplier<ImmutableMap<String, WorksheetFunction>> BY_NAME =
      Suppliers.memoize(Catalogue::scan);

  private Catalogue() {}

  /** The functions, by class and then by name. */
  public static List<WorksheetFunction> functions() {
    return BY_NAME.get().values().asList();
  }

  public static List<String> names() {
    return BY_NAME.get().keySet().asList();
  }

  /** The function of that name, in any case. */
  public static Optional<WorksheetFunction> find(String name) {
    return Optional.ofNullable(BY_NAME.get().get(name.toUpperCase(Locale.ROOT)));
  }

  private static ImmutableMap<String, WorksheetFunction> scan() {
    ClassLoader loader = Catalogue.class.getClassLoader();
    ImmutableMap.Builder<String, WorksheetFunction> functions = ImmutableMap.builder();
    try {
      for (String name : listedClasses(loader)) {
        Arrays.stream(Class.forName(name, false, loader).getMethods())
            .filter(method -> method.isAnnotationPresent(ExcelFunction.class))
            .map(WorksheetFunction::of)
            .sorted(Comparator.comparing(WorksheetFunction::name))
            .forEach(function -> functions.put(function.name(), function));
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("Recoup's class list cannot be read", e);
    }
    return functions.buildOrThrow();
  }

  /** Other add-ins on the same class path have lists of the same name. */
  private static List<String> listedClasses(ClassLoader loader) throws IOException {
    List<String> lines = new ArrayList<>();
    for (URL list : Collections.list(loader.getResources(CLASS_LIST))) {
      lines.addAll(Resources.readLines(list, StandardCharsets.UTF_8));
    }
    return lines.stream()
        .map(String::trim)
        .filter(line -> line.startsWith(PACKAGE))
        .distinct()
        .toList();
  }
}
