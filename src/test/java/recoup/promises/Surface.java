package recoup.promises;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import recoup.call.Catalogue;
import recoup.call.WorksheetFunction;
import recoup.cli.Main;
import recoup.commands.Command;
import recoup.kinds.Kinds;
import recoup.kinds.Models;
import recoup.kinds.allowance.AllowanceScorer;
import recoup.kinds.allowance.CreditModels;
import recoup.kinds.core.ModelKind;
import recoup.kinds.core.Scorer;
import recoup.kinds.lease.LeaseScorer;
import recoup.kinds.lease.QuoteTable;
import recoup.kinds.residual.ResidualKind;
import recoup.kinds.residual.Validator;
import recoup.table.Role;
import recoup.table.grid.Grid;
import recoup.table.grid.Option;
import recoup.templates.Templates;

/** Every name that a user's formula, script or file can depend on, as subjects and their items. */
final class Surface {
  private final Map<String, List<String>> items = new LinkedHashMap<>();

  private Surface() {}

  /** What this build offers. */
  static Map<String, List<String>> current() {
    Surface surface = new Surface();
    Catalogue.functions().forEach(surface::addFunction);
    new CommandLine(Main.class)
        .getSubcommands()
        .values()
        .forEach(command -> surface.addCommand(command.getCommandSpec()));
    surface.add("samples", Kinds.samples().keySet().stream());
    surface.add("templates", Templates.names().stream());
    surface.add("ribbon", Command.all().stream().map(Command::id));
    surface.addTable("reading", ModelKind.READING_OPTIONS, List.of());
    for (ModelKind<?> kind : Kinds.ALL) {
      surface.addTable("fit " + kind.name(), kind.options(), kind.roles());
      Scorer scorer = Models.demo(kind).scorer();
      surface.addTable("score " + kind.name(), scorer.options(), scorer.roles());
    }
    Grid none = Grid.single("");
    Scorer leases =
        LeaseScorer.ofRows(
            Models.resolve("model", Grid.single(Models.DEMO), ResidualKind.INSTANCE), none);
    surface.addTable("leases", leases.options(), leases.roles());
    Scorer loans = new AllowanceScorer(CreditModels.of(none, none, none), none, false);
    surface.addTable("allowance", loans.options(), loans.roles());
    surface.addTable("AUTOCYCLE_VALIDATE", Validator.OPTIONS, List.of());
    surface.add("LEASE_QUOTE terms", QuoteTable.TERMS.stream());
    return surface.items;
  }

  /** Reads lines in the form of {@link #line}. */
  static Map<String, List<String>> parse(List<String> lines) {
    Surface surface = new Surface();
    for (String line : lines) {
      String[] parts = line.split(":", 2);
      surface.add(parts[0], Stream.of(parts[1].split(";")).map(String::trim));
    }
    return surface.items;
  }

  static String line(String subject, List<String> items) {
    return (subject + ": " + String.join("; ", items)).trim();
  }

  /** Calc saves a formula by its method's name, so that name is as public as the function's. */
  private void addFunction(WorksheetFunction function) {
    add(
        "function " + function.name(),
        function.parameters().stream().map(WorksheetFunction.Parameter::label));
    add(
        "method " + function.name(),
        Stream.of(
            function.method().getDeclaringClass().getName() + "." + function.method().getName()));
  }

  private void addCommand(CommandSpec command) {
    add(
        "command " + command.name(),
        command.positionalParameters().stream()
            .map(p -> p.required() ? p.paramLabel() : "[" + p.paramLabel() + "]"));
    add(
        "flags " + command.name(),
        command.options().stream().flatMap(option -> Stream.of(option.names())).sorted());
  }

  private void addTable(String use, List<Option> options, List<Role> roles) {
    if (!options.isEmpty()) {
      add(use + " options", options.stream().map(o -> o.key() + "=" + o.byDefault()));
    }
    roles.forEach(role -> add(use + " column " + role.name(), role.synonyms().stream()));
  }

  private void add(String subject, Stream<String> listed) {
    items.put(subject, listed.filter(item -> !item.isEmpty()).toList());
  }
}
