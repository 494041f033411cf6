package org.patina.packages;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Completion scripts. Picocli's own is for bash alone, offers values in capitals, and splits file
 * names at spaces.
 */
final class Completions {
  private Completions() {}

  static String bash(CommandSpec patina) {
    var cases = new StringBuilder();
    for (CommandSpec command : Help.commands(patina)) {
      for (OptionSpec option : options(command)) {
        if (takesValue(option)) {
          cases.append(
              "    %s) %s ;;\n"
                  .formatted(
                      Stream.of(option.names())
                          .map(name -> command.name() + ":" + name)
                          .collect(joining(" | ")),
                      takesFile(option) ? "return" : "words='" + values(option) + "'"));
        }
      }
      cases.append(
          "    %s:*) [[ $word == -* ]] || return; words='%s' ;;\n"
              .formatted(command.name(), names(command)));
    }
    return """
        # Completes Patina's commands in bash. Where it returns early, bash offers files.
        _patina() {
          local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} words=
          # Bash takes --format=csv for three words.
          [[ $word == = ]] && word=
          [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}
          ((COMP_CWORD == 1)) && words='%s %s' || case ${COMP_WORDS[1]}:$before in
        %s  esac
          compopt +o default 2>/dev/null
          COMPREPLY=($(compgen -W "$words" -- "$word"))
        }
        complete -o default -F _patina patina
        """
        .formatted(
            Help.commands(patina).stream().map(CommandSpec::name).collect(joining(" ")),
            names(patina),
            cases);
  }

  static String zsh(CommandSpec patina) {
    var commands = new StringBuilder();
    var cases = new StringBuilder();
    for (CommandSpec command : Help.commands(patina)) {
      commands.append("    " + quoted(command.name() + ":" + summary(command)) + "\n");
      cases.append("  " + command.name() + ") _arguments -S \\\n");
      for (OptionSpec option : options(command)) {
        for (String name : option.names()) {
          cases.append("    " + quoted(zshOption(option, name)) + " \\\n");
        }
      }
      cases.append("    '*:file:_files' ;;\n");
    }
    return """
        #compdef patina
        if ((CURRENT == 2)); then
          local -a commands=(
        %s  )
          _describe command commands || compadd -- %s
          return
        fi
        shift words
        ((CURRENT--))
        case $words[1] in
        %sesac
        """
        .formatted(commands, names(patina), cases);
  }

  private static String zshOption(OptionSpec option, String name) {
    String repeats = option.isMultiValue() ? "*" : "";
    String meaning = "[" + Help.line(option.description()).replaceAll("[\\[\\]]", "\\\\$0") + "]";
    if (!takesValue(option)) {
      return repeats + name + meaning;
    }
    String offer =
        takesFile(option) ? "_files" : values(option).isEmpty() ? " " : "(" + values(option) + ")";
    String label = option.paramLabel().replace(":", "\\:");
    return repeats + name + "=" + meaning + ":" + label + ":" + offer;
  }

  static String fish(CommandSpec patina) {
    var script = new StringBuilder("# Completes Patina's commands in fish.\n");
    options(patina).forEach(option -> script.append(fishOption("__fish_use_subcommand", option)));
    for (CommandSpec command : Help.commands(patina)) {
      script.append(
          "complete -c patina -n __fish_use_subcommand -f -a %s -d %s\n"
              .formatted(command.name(), quoted(summary(command))));
      for (OptionSpec option : options(command)) {
        script.append(fishOption("'__fish_seen_subcommand_from " + command.name() + "'", option));
      }
    }
    return script.toString();
  }

  private static String fishOption(String condition, OptionSpec option) {
    var line = new StringBuilder("complete -c patina -n " + condition);
    for (String name : option.names()) {
      line.append(name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
    }
    if (takesValue(option)) {
      line.append(takesFile(option) ? " -r" : " -x -a '" + values(option) + "'");
    }
    return line + " -d " + quoted(Help.line(option.description())) + "\n";
  }

  private static List<OptionSpec> options(CommandSpec command) {
    return command.options().stream().filter(option -> !option.hidden()).toList();
  }

  private static String names(CommandSpec command) {
    return options(command).stream().map(OptionSpec::longestName).collect(joining(" "));
  }

  private static String summary(CommandSpec command) {
    return Help.line(command.usageMessage().description()).replaceFirst("\\.( .*)?$", "");
  }

  private static boolean takesValue(OptionSpec option) {
    return option.arity().max() > 0;
  }

  private static boolean takesFile(OptionSpec option) {
    return List.of(option.auxiliaryTypes()).contains(Path.class);
  }

  /** The values of a choice, in the lower case that the help uses. */
  private static String values(OptionSpec option) {
    List<String> values = new ArrayList<>();
    if (option.completionCandidates() != null) {
      option.completionCandidates().forEach(values::add);
    }
    return String.join(" ", values).toLowerCase(Locale.ROOT);
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
