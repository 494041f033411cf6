package org.patina.lang.syntax;

import com.google.inject.AbstractModule;
import org.eclipse.xtext.conversion.IValueConverterService;

/** Binds the services that read text. */
public final class SyntaxModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(IValueConverterService.class).to(Converters.class);
  }
}
