package org.patina.lang;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import org.patina.lang.format.FormatModule;
import org.patina.lang.syntax.SyntaxModule;
import org.patina.lang.validation.MeaningModule;
import org.patina.model.PatinaPackage;

/** Starts the language outside OSGi. */
public class PatinaStandaloneSetup extends PatinaStandaloneSetupGenerated {
  @Override
  public Injector createInjector() {
    // The generated set-up expects the metamodel to be registered already.
    PatinaPackage.eINSTANCE.eClass();
    return Guice.createInjector(
        Modules.override(new PatinaRuntimeModule())
            .with(new SyntaxModule(), new MeaningModule(), new FormatModule()));
  }
}
