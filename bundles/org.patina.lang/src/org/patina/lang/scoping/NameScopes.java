package org.patina.lang.scoping;

import com.google.common.collect.Iterables;
import com.google.inject.Inject;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.patina.model.Named;

/** Offers the tables of {@link Names} to Xtext's linker. */
public final class NameScopes implements IScopeProvider {
  private final IResourceScopeCache cache;

  @Inject
  NameScopes(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public IScope getScope(EObject place, EReference reference) {
    Names names = cache.get(Names.class, place.eResource(), Names::new);
    List<Map<String, Named>> tables = names.visible(place, reference.getEReferenceType());
    IScope scope = IScope.NULLSCOPE;
    for (int i = tables.size() - 1; i >= 0; i--) {
      scope = new TableScope(scope, tables.get(i));
    }
    return scope;
  }

  private static final class TableScope extends AbstractScope {
    private final Map<String, Named> table;

    TableScope(IScope outer, Map<String, Named> table) {
      super(outer, false);
      this.table = table;
    }

    @Override
    protected Iterable<IEObjectDescription> getAllLocalElements() {
      return Iterables.transform(table.values(), TableScope::describe);
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
      Named found = table.get(name.toString());
      return found == null ? List.of() : List.of(describe(found));
    }

    private static IEObjectDescription describe(Named named) {
      return EObjectDescription.create(named.getName(), named);
    }
  }
}
