package org.limiar.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Bundles;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the commands to picocli in the user's language, and turns its errors into problems. */
record Usage(Language language) {
  private static final int WIDTH = 100;

  /** The root, with these commands beneath it. */
  CommandLine root(List<Command> commands) {
    CommandSpec root = spec("limiar", Message.of("cli.help"));
    root.addOption(option("cli", Option.flag("version")));
    root.usageMessage()
        .synopsisSubcommandLabel(say("cli.command"))
        .commandListHeading("%n" + say("cli.commands") + "%n")
        .footer("", say("cli.footer"));
    for (Command command : commands) {
      root.addSubcommand(command.key(), spec(command));
    }
    // An argument that starts with @ is a name, never a file of more arguments.
    return new CommandLine(root).setExpandAtFiles(false).setUsageHelpWidth(WIDTH);
  }

  private CommandSpec spec(Command command) {
    CommandSpec spec = spec(command.key(), Message.of(command.key() + ".help"));
    for (String argument : command.arguments()) {
      String label = argument.replaceAll("[\\[\\]]", "");
      spec.addPositional(
          PositionalParamSpec.builder()
              .index(Integer.toString(spec.positionalParameters().size()))
              .arity(label.equals(argument) ? "1" : "0..1")
              .required(label.equals(argument))
              .paramLabel(label)
              .type(String.class)
              .description(help(command.key(), ".argument.", label.toLowerCase(Locale.ROOT)))
              .build());
    }
    command.options().forEach(option -> spec.addOption(option(command.key(), option)));
    return spec;
  }

  private CommandSpec spec(String name, Text description) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage()
        .description(escaped(description))
        .synopsisHeading(say("cli.usage") + " ")
        .abbreviateSynopsis(true)
        .descriptionHeading("%n")
        .parameterListHeading("%n")
        .sortOptions(false)
        .longOptionsMaxWidth(28);
    spec.interpolateVariables(false);
    spec.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .order(1000)
            .description(say("cli.option.help"))
            .build());
    spec.addOption(option("cli", Option.value("lang", "pt|en")).toBuilder().order(999).build());
    return spec;
  }

  private OptionSpec option(String command, Option option) {
    OptionSpec.Builder spec =
        OptionSpec.builder(option.flagName()).description(help(command, ".option.", option.key()));
    boolean repeats = option.shape() != Option.Shape.VALUE;
    return option.shape() == Option.Shape.FLAG
        ? spec.arity("0").type(boolean.class).build()
        : spec.paramLabel(option.placeholder())
            .type(repeats ? String[].class : String.class)
            .build();
  }

  private String help(String command, String part, String key) {
    return Stream.of(command, "variant", "cli")
        .map(area -> area + part + key)
        .filter(Bundles::has)
        .findFirst()
        .map(found -> Message.of(found).in(language))
        .orElseThrow(() -> new IllegalStateException("no help for " + command + part + key));
  }

  /** What was wrong with the arguments. */
  Problem problem(CommandLine.ParameterException e, List<String> commands) {
    CommandSpec spec = e.getCommandLine().getCommandSpec();
    String help = spec.qualifiedName() + " --help";
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      List<String> known = new ArrayList<>(spec.optionsMap().keySet());
      known.addAll(spec.parent() == null ? commands : List.of());
      Problem error = CommandCodes.NOT_UNDERSTOOD.error(Position.NOWHERE, word, help);
      return error.suggesting(word, known);
    }
    if (e instanceof CommandLine.MissingParameterException missing) {
      CommandLine.Model.ArgSpec argument = missing.getMissing().get(0);
      String what = argument instanceof OptionSpec flag ? flag.longestName() + " " : "";
      return CommandCodes.MISSING_ARGUMENT.error(
          Position.NOWHERE, what + argument.paramLabel(), help);
    }
    if (e instanceof CommandLine.OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec flag) {
      return CommandCodes.GIVEN_TWICE.error(Position.NOWHERE, flag.longestName());
    }
    return CommandCodes.NOT_UNDERSTOOD.error(
        Position.NOWHERE, Objects.toString(e.getValue(), "?"), help);
  }

  private String say(String key) {
    return escaped(Message.of(key));
  }

  /** Picocli reads its texts as format strings, except the descriptions of arguments. */
  private String escaped(Text text) {
    return text.in(language).replace("%", "%%");
  }
}
