package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class CommandListTest {
  @Test
  void aCommandBuiltAloneHasTheHelpThatItHasAmongAll() {
    var unused = new PrintWriter(new StringWriter());
    var commands = Main.commandLine(new Console(unused, unused)).getSubcommands();
    assertThat(commands).containsKeys("check", "solve", "import");
    commands.forEach(
        (name, command) -> {
          var help = new StringWriter();
          int exit = Main.run(new Console(new PrintWriter(help), unused), name, "--help");
          assertThat(exit).isZero();
          assertThat(help.toString()).as(name).isEqualTo(command.getUsageMessage());
        });
  }
}
