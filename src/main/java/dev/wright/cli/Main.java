package dev.wright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wright.files.Bundle;
import dev.wright.files.Refusal;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code wright} command: picks a subcommand, and turns failures into exit codes. */
@Command(
    name = "wright",
    version = "Wright " + Bundle.VERSION,
    description = "Plans the world's electricity at least cost, with technologies that learn.",
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExamples:%n",
    footer = {
      "  wright serve                  open the workbench in your browser",
      "  wright run quick              solve the world in five-year periods",
      "  wright init my-case           copy the world case, to edit",
      "  wright check --case my-case   list every problem in its files",
      "  wright run --help             the options of one command",
      "",
      "Exit codes: 0 done, 2 bad input or usage, 3 infeasible or unbounded, 4 stopped",
      "or out of time with nothing to write, 1 a bug."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ServeCommand.class,
          RunCommand.class,
          CheckCommand.class,
          InitCommand.class,
          CompareCommand.class,
          CostsCommand.class,
          RangeCommand.class,
          StressCommand.class,
          SlicesCommand.class,
          StudyCommand.class,
          SweepCommand.class,
          ExportCommand.class,
          CompletionCommand.class,
          SweepTaskCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs a command and exits with its code. */
  public static void main(String[] given) {
    String[] args = WindowsArguments.asTyped(given);
    Restart.ifNeeded(args);
    Locale.setDefault(Locale.ROOT);
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            isDoubleClicked(args) ? new String[] {"serve"} : args));
  }

  /** A bare jar with no terminal has nowhere to show its usage. The launchers name themselves. */
  private static boolean isDoubleClicked(String[] args) {
    return args.length == 0
        && !Boolean.getBoolean("wright.launcher")
        && Restart.isJar()
        && !Terminal.isAttached();
  }

  /** Runs a command and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return commandLine(args)
          .registerConverter(Path.class, Main::path)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((e, ignored) -> misuse(e, err))
          .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err))
          .execute(helpAsOption(args));
    } catch (OutOfMemoryError e) {
      err.println(
          "Out of memory. Make the case smaller, or allow more with WRIGHT_JAVA_OPTS=-Xmx8g.");
      return ExitCode.USAGE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Picocli is slow to learn a command, so it gets only the one that is named, if that will do. */
  private static CommandLine commandLine(String[] args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type != CompletionCommand.class && args.length > 0)
            .filter(type -> type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  /** {@code help run} means {@code run --help}. */
  private static String[] helpAsOption(String[] args) {
    if (args.length == 0 || !args[0].equals("help")) {
      return args;
    }
    return args.length == 1 ? new String[] {"--help"} : new String[] {args[1], "--help"};
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(describe(e));
    }
  }

  private static String describe(InvalidPathException e) {
    return Names.quoted(e.getInput())
        + " cannot be the name of a file here: "
        + e.getReason()
        + ".";
  }

  private static int misuse(ParameterException e, PrintWriter err) {
    CommandLine command = e.getCommandLine();
    err.println(e.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(e, err) && command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitCode.USAGE;
  }

  /** Says what went wrong, and returns the exit code. */
  static int failure(Exception e, PrintWriter err) {
    Throwable cause = e instanceof UncheckedIOException wrapper ? wrapper.getCause() : e;
    if (cause instanceof InputException) {
      err.println(cause.getMessage());
      return ExitCode.USAGE;
    }
    if (cause instanceof InvalidPathException name) {
      err.println(describe(name));
      return ExitCode.USAGE;
    }
    if (cause instanceof IOException io) {
      err.println("A file could not be read or written: " + Refusal.describe(io) + ".");
      err.println("Earlier results are untouched.");
      return ExitCode.USAGE;
    }
    err.println(
        "This is a bug in Wright " + Bundle.VERSION + ". Please report it with these lines:");
    e.printStackTrace(err);
    return ExitCode.SOFTWARE;
  }
}
