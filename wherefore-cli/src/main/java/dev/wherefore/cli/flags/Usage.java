package dev.wherefore.cli.flags;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.cli.flags.Flag.Shape;
import dev.wherefore.cli.report.ExitCode;
import dev.wherefore.cli.run.Console;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Gives the flags to picocli, which prints the help, words mistakes and parses unusual calls. */
public final class Usage {
  static {
    // picocli would load converters for these types, and look for Groovy.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private Usage() {}

  /** Returns picocli's model of the commands. */
  public static CommandLine describe(Map<String, Command<?, ?>> commands) {
    CommandSpec root = CommandSpec.wrapWithoutInspection(commands).name("wherefore");
    root.usageMessage()
        .description("Exact answers to \"why?\" over logic.")
        .synopsisSubcommandLabel("COMMAND");
    root.scopeType(CommandLine.ScopeType.INHERIT)
        .mixinStandardHelpOptions(true)
        .versionProvider(new Version());
    CommandLine line = new CommandLine(root);
    commands.forEach((name, command) -> line.addSubcommand(name, describe(command)));
    return line;
  }

  private static CommandSpec describe(Command<?, ?> command) {
    Flags flags = command.flags();
    CommandSpec spec = CommandSpec.wrapWithoutInspection(command);
    spec.usageMessage().description(flags.description);
    flags.options.forEach(flag -> spec.addOption(option(flag)));
    for (int index = 0; index < flags.parameters.size(); index++) {
      Flag<?> flag = flags.parameters.get(index);
      boolean required = flag.shape == Shape.PARAMETER;
      boolean many = flag.shape == Shape.FURTHER_PARAMETERS;
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(index + (many ? "..*" : ""))
              .arity(required ? "1" : many ? "0..*" : "0..1")
              .required(required)
              .paramLabel(flag.label)
              .description(flag.description)
              .type(many ? List.class : flag.type)
              .auxiliaryTypes(flag.type)
              .userObject(flag)
              .build());
    }
    return spec;
  }

  private static OptionSpec option(Flag<?> flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.names.toArray(new String[0]))
            .description(flag.description)
            .userObject(flag);
    if (flag.shape == Shape.SWITCH) {
      return option.type(boolean.class).initialValue(false).build();
    } else if (flag.shape == Shape.REPEATED_SWITCH) {
      return option.type(boolean[].class).arity("0").build();
    } else if (flag.shape == Shape.SINGLE) {
      return option.paramLabel(flag.label).type(flag.type).build();
    }
    return option
        .paramLabel(flag.label)
        .type(List.class)
        .auxiliaryTypes(flag.type)
        .splitRegex(flag.shape == Shape.COMMA_SEPARATED ? "," : "")
        .build();
  }

  /**
   * Prints the help or the mistake, or else sets the chosen command's flags and runs it. Returns
   * the exit code.
   */
  public static int parse(
      Map<String, Command<?, ?>> commands,
      String[] args,
      Console console,
      ToIntFunction<Command<?, ?>> run) {
    CommandLine line = describe(commands);
    line.setOut(new PrintWriter(console.out(), true, UTF_8));
    line.setErr(new PrintWriter(console.err(), true, UTF_8));
    line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    ParseResult chosen;
    try {
      ParseResult parsed = line.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return ExitCode.ANSWERED;
      }
      chosen = parsed.subcommand();
    } catch (ParameterException wrong) {
      return wrongCall(String.valueOf(wrong.getMessage()), wrong.getCommandLine(), console);
    }
    if (chosen == null) {
      return wrongCall("Missing required subcommand", line, console);
    }
    for (ArgSpec argument : chosen.matchedArgs()) {
      if (argument.userObject() instanceof Flag<?> flag && flag.shape != Shape.REPEATED_SWITCH) {
        flag.set(argument.getValue());
      }
    }
    return run.applyAsInt((Command<?, ?>) chosen.commandSpec().userObject());
  }

  private static int wrongCall(String message, CommandLine line, Console console) {
    String command = line.getCommandSpec().qualifiedName();
    console.err().println("wherefore: " + message + " (see '" + command + " --help')");
    return ExitCode.BAD_INPUT;
  }

  /** Reads the version from the jar. */
  private static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Usage.class.getPackage().getImplementationVersion();
      return new String[] {"wherefore " + (version == null ? "(unpackaged)" : version)};
    }
  }
}
