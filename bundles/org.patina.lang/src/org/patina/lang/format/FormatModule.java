package org.patina.lang.format;

import com.google.inject.AbstractModule;
import org.eclipse.xtext.formatting2.IFormatter2;

/** Binds the service that lays text out. */
public final class FormatModule extends AbstractModule {
  @Override
  protected void configure() {
    bind(IFormatter2.class).to(RegionFormatter.class);
  }
}
