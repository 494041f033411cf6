<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:patina:model:1" class="org.patina.model.PatinaPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="patina" class="org.patina.sirius.ResourceFactory"/>
  </extension>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:patina:model:1" class="org.patina.sirius.ExplorerItems" supportedTypes="
        org.eclipse.emf.edit.provider.IEditingDomainItemProvider
        org.eclipse.emf.edit.provider.IStructuredItemContentProvider
        org.eclipse.emf.edit.provider.ITreeItemContentProvider
        org.eclipse.emf.edit.provider.IItemLabelProvider
        org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.patina.sirius" name="Patina" class="org.patina.sirius.Registration"/>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.editpolicyProviders">
    <editpolicyProvider class="org.patina.sirius.hooks.WholeStates">
      <Priority name="Lowest"/>
    </editpolicyProvider>
  </extension>
</plugin>
