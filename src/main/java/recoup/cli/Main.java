package recoup.cli;

import com.google.common.base.Throwables;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import recoup.base.Failure;
import recoup.base.Words;
import recoup.call.About;

/** The {@code recoup} command. */
@Command(
    name = "recoup",
    description = "Recoup's worksheet functions and fits, without a spreadsheet program.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      CalcCommand.class,
      RecalcCommand.class,
      FitCommand.class,
      ScoreCommand.class,
      ReportCommand.class,
      LeasesCommand.class,
      AllowanceCommand.class,
      SampleCommand.class,
      TemplatesCommand.class,
      FunctionsCommand.class
    })
public final class Main {
  /** The exit code when an input is refused or a result holds an error. */
  static final int FAILED = 1;

  private Main() {}

  /** Runs a command, and exits with its code. */
  public static void main(String[] args) {
    configureLibraries();
    if (args.length > 0 && args[0].equals(CalcCommand.NAME)) {
      CalcCommand.loadEngineMeanwhile();
    }
    PrintWriter err = Terminal.ERR.writer();
    int code = run(Terminal.OUT.writer(), err, WindowsArguments.asTyped(args));
    ClassArchive.renewIfStale(err);
    System.exit(code);
  }

  /** Silences the libraries' logs, and spares them searches that slow every start. */
  static void configureLibraries() {
    // Java's own logging reads no configuration, and so has no handlers, if given a class for that.
    System.setProperty("java.util.logging.config.class", "java.lang.Object");
    System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.setProperty("log4j2.simplelogLevel", "OFF");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
  }

  /** Runs a command, and returns 0 for success, 1 for a failure, or 2 for wrong usage. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    Handlers handlers = new Handlers();
    CommandLine line =
        parserFor(args)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setExecutionStrategy(handlers)
            .setParameterExceptionHandler(handlers)
            .setExecutionExceptionHandler(handlers);
    // A formula may start with a minus sign.
    Optional.ofNullable(line.getSubcommands().get(CalcCommand.NAME))
        .ifPresent(calc -> calc.setUnmatchedOptionsArePositionalParams(true));
    try {
      int code = line.execute(args);
      return out.checkError()
          ? failed(Failure.value("The result could not be written to standard output."), err)
          : code;
    } catch (OutOfMemoryError | StackOverflowError e) {
      return failed(e, err);
    } catch (ServiceConfigurationError e) {
      return failed(Throwables.getRootCause(e), err); // as when memory runs out in loading one
    } finally {
      err.flush();
    }
  }

  /**
   * Picocli is slow to study a command, so it is given only the one that is named, if any is. The
   * version is slow to look up, so it is given only if an option could ask for it.
   */
  private static CommandLine parserFor(String[] args) {
    Command main = Main.class.getAnnotation(Command.class);
    for (Class<?> command : main.subcommands()) {
      if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
        CommandSpec parent =
            CommandSpec.create()
                .name(main.name())
                .mixinStandardHelpOptions(true)
                .scopeType(main.scope());
        for (String arg : args) {
          if (arg.startsWith("--version") || (arg.startsWith("-") && arg.contains("V"))) {
            parent.versionProvider(new Version());
          }
        }
        return new CommandLine(parent).addSubcommand(command);
      }
    }
    return new CommandLine(new Main());
  }

  private static int failed(Throwable thrown, PrintWriter err) {
    Failure failure =
        thrown instanceof InvalidPathException name
            ? Failure.value(
                "A file cannot be named %s on this system.", Words.quote(name.getInput()))
            : Failure.from(thrown);
    err.println("recoup: " + failure.reason());
    return FAILED;
  }

  /** This is a class because Java 17 cannot archive a lambda for one of picocli's interfaces. */
  private static final class Handlers
      implements CommandLine.IExecutionStrategy,
          CommandLine.IParameterExceptionHandler,
          CommandLine.IExecutionExceptionHandler {
    @Override
    public int execute(ParseResult parsed) {
      parsed.subcommands().forEach(OverwriteGuard::check);
      return new CommandLine.RunLast().execute(parsed);
    }

    @Override
    public int handleParseException(ParameterException e, String[] given) {
      CommandLine command = e.getCommandLine();
      command.getErr().println("recoup: " + e.getMessage());
      if (!UnmatchedArgumentException.printSuggestions(e, command.getErr())) {
        command.usage(command.getErr());
      }
      return CommandLine.ExitCode.USAGE;
    }

    @Override
    public int handleExecutionException(Exception e, CommandLine command, ParseResult parsed) {
      return failed(e, command.getErr());
    }
  }

  /** Answers {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Recoup " + About.version()};
    }
  }
}
