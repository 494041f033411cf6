package org.patina.packages;

import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One page in roff for all commands. */
final class ManPage {
  private static final String PAGE =
      """
      .TH PATINA 1 "%s" "Patina %s" "User Commands"
      .nh
      .ad l
      .SH NAME
      patina \\- find when to inspect, repair and replace what wears out
      .SH SYNOPSIS
      .B patina
      .I COMMAND
      .RI [ OPTION "]... [" FILE ]...
      .SH DESCRIPTION
      %s
      Results go to standard output, and everything else to standard error.
      Every command takes \\fB\\-\\-help\\fR; that of \\fBsolve\\fR lists the installed strategies.
      .SH COMMANDS
      %s.SH EXIT STATUS
      %s.SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to run on, 17 or later. By default, the one on the path.
      .TP
      .B PATINA_OPTS
      Options for Java, such as \\-Xmx8g.
      .TP
      .B PATINA_PLUGINS
      Jars or folders of jars with further strategies, separated by colons.
      .TP
      .B PATINA_CACHE
      The folder for files that speed up the start, or \\fBoff\\fR. By default, \\(ti/.cache/patina.
      .SH FILES
      .TP
      .I \\(ti/.patina/plugins
      Strategies that are always loaded.
      .TP
      .I \\(ti/.patina/workbench
      The workbench's settings and caches.
      .SH EXAMPLES
      .EX
      patina new pump.patina \\-\\-kind states
      patina solve pump.patina
      patina report pump.patina \\-o pump.html
      .EE
      """;

  private ManPage() {}

  static String of(CommandSpec patina, String version, String date) {
    var commands = new StringBuilder();
    Help.commands(patina).forEach(command -> commands.append(section(command)));
    var exits = new StringBuilder();
    patina.usageMessage().exitCodeList().forEach((code, text) -> exits.append(item(code, text)));
    return PAGE.formatted(
        date, version, roff(Help.line(patina.usageMessage().description())), commands, exits);
  }

  private static String section(CommandSpec command) {
    String synopsis = new CommandLine.Help(command, plain()).synopsis(0);
    var section = new StringBuilder(".SS " + command.name() + "\n");
    section.append(roff(synopsis.replaceAll("\\s+", " ").strip()) + "\n.PP\n");
    section.append(roff(Help.line(command.usageMessage().description())) + "\n");
    for (ArgSpec argument : command.positionalParameters()) {
      section.append(item(argument.paramLabel(), Help.line(argument.description())));
    }
    for (OptionSpec option : command.options()) {
      if (!option.hidden() && !option.usageHelp() && !option.versionHelp()) {
        String value = option.arity().max() > 0 ? "=" + option.paramLabel() : "";
        section.append(
            item(String.join(", ", option.names()) + value, Help.line(option.description())));
      }
    }
    return section.toString();
  }

  private static CommandLine.Help.ColorScheme plain() {
    return CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF);
  }

  private static String item(String term, String meaning) {
    return ".TP\n\\fB" + roff(term) + "\\fR\n" + roff(meaning) + "\n";
  }

  /** A line that starts with a dot or an apostrophe would be taken for a request. */
  private static String roff(String text) {
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
  }
}
