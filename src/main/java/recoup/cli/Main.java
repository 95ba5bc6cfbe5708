package recoup.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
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
    LogManager.getLogManager().reset(); // the libraries' logs are not for users
    System.exit(
        run(
            new PrintWriter(System.out, false, Terminal.OUT.charset()),
            new PrintWriter(System.err, true, Terminal.ERR.charset()),
            WindowsArguments.asTyped(args)));
  }

  /** Runs a command, and returns 0 for success, 1 for a failure, or 2 for wrong usage. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setExecutionStrategy(Main::execute)
            .setParameterExceptionHandler((e, given) -> wrongUsage(e))
            .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
    // A formula may start with a minus sign.
    Objects.requireNonNull(line.getSubcommands().get("calc"))
        .setUnmatchedOptionsArePositionalParams(true);
    try {
      int code = line.execute(args);
      return out.checkError()
          ? failed(Failure.value("The result could not be written to standard output."), err)
          : code;
    } catch (OutOfMemoryError | StackOverflowError e) {
      return failed(e, err);
    } finally {
      err.flush();
    }
  }

  private static int execute(CommandLine.ParseResult parsed) {
    parsed.subcommands().forEach(OverwriteGuard::check);
    return new CommandLine.RunLast().execute(parsed);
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

  private static int wrongUsage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    command.getErr().println("recoup: " + e.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(e, command.getErr())) {
      command.usage(command.getErr());
    }
    return CommandLine.ExitCode.USAGE;
  }

  /** Answers {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Recoup " + About.version()};
    }
  }
}
