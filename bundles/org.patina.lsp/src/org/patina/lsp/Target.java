package org.patina.lsp;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** A study in an open file, as the two arguments of a command. */
record Target(String uri, String study) {
  static final String SOLVE = "patina.solve";
  static final String STORE = "patina.store";
  static final String STOP = "patina.stop";
  static final List<String> COMMANDS = List.of(SOLVE, STORE, STOP);

  static Target of(Iterable<?> arguments) {
    var words = new ArrayList<String>();
    for (Object argument : arguments) {
      words.add(
          argument instanceof JsonPrimitive word ? word.getAsString() : String.valueOf(argument));
    }
    if (words.size() != 2) {
      throw Faults.response(
          ResponseErrorCode.InvalidParams,
          "Give two arguments: the file's URI and the study's name.");
    }
    return new Target(words.get(0), words.get(1));
  }

  List<Object> arguments() {
    return List.of(uri, study);
  }

  Command solve(String title) {
    return new Command(title, SOLVE, arguments());
  }

  Command store(String title) {
    return new Command(title, STORE, arguments());
  }

  Command stop(String title) {
    return new Command(title, STOP, arguments());
  }
}
