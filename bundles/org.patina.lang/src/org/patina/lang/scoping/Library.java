package org.patina.lang.scoping;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.patina.model.BuiltinFunction;
import org.patina.model.Input;
import org.patina.model.Named;
import org.patina.model.PatinaFactory;
import org.patina.model.Variable;

/** The built-in names, as model objects that references can link to. Shared and never changed. */
final class Library {
  private static final Resource RESOURCE = new ResourceImpl(URI.createURI("patina:/library"));

  static final Map<String, Named> VARIABLES = variables();
  static final Map<String, Named> FUNCTIONS = functions();

  private Library() {}

  private static Map<String, Named> variables() {
    Map<String, Named> all = new LinkedHashMap<>();
    for (VariableKind kind : EnumSet.complementOf(EnumSet.of(VariableKind.STATE))) {
      Variable variable = PatinaFactory.eINSTANCE.createVariable();
      variable.setName(kind.word());
      RESOURCE.getContents().add(variable);
      all.put(kind.word(), variable);
    }
    return Collections.unmodifiableMap(all);
  }

  private static Map<String, Named> functions() {
    Map<String, Named> all = new LinkedHashMap<>();
    for (Builtin builtin : Builtin.values()) {
      BuiltinFunction function = PatinaFactory.eINSTANCE.createBuiltinFunction();
      function.setName(builtin.word());
      for (String name : builtin.inputs()) {
        Input input = PatinaFactory.eINSTANCE.createInput();
        input.setName(name);
        function.getInputs().add(input);
      }
      RESOURCE.getContents().add(function);
      all.put(builtin.word(), function);
    }
    return Collections.unmodifiableMap(all);
  }
}
