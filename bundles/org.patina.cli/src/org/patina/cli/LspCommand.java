package org.patina.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.util.concurrent.Callable;
import org.patina.engine.solving.Strategies;
import org.patina.lsp.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code patina lsp}. */
@Command(
    name = "lsp",
    description = "Serve a text editor as a language server, on standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Console console;

  /** Many editors add this by themselves. */
  @Option(names = "--stdio", description = "Use standard input and output, as it does anyway.")
  private boolean stdio;

  @Mixin private PluginOptions plugins;

  LspCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    // A plug-in that prints or reads must not break into the protocol.
    InputStream in = System.in;
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    // LSP4J reports a garbled message through Java's logging, by default with a stack trace.
    System.setProperty("java.util.logging.SimpleFormatter.format", "patina lsp: %5$s%n");
    Strategies strategies = plugins.strategies(console);
    console.err().flush();
    if (!stdio && Boolean.getBoolean("patina.terminal")) {
      console.say(
          "patina lsp: waiting for an editor, which should start this itself. Ctrl+D ends it.");
    }
    var out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    return Session.serve(in, out, strategies, note -> console.say("patina lsp: " + note))
        ? Exit.OK
        : Exit.BAD_INPUT;
  }
}
