package org.patina.lang.validation;

import com.google.inject.AbstractModule;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;
import org.patina.lang.scoping.NameFragments;
import org.patina.lang.scoping.NameScopes;

/** Binds the services that link and check a model. */
public final class MeaningModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(IScopeProvider.class).to(NameScopes.class);
    bind(IResourceValidator.class).to(ResourceValidator.class);
    bind(IFragmentProvider.class).to(NameFragments.class);
    // The validator reports unknown names. The linker's own list takes quadratic time to fill.
    bind(ILinkingDiagnosticMessageProvider.class).toInstance(context -> null);
  }
}
