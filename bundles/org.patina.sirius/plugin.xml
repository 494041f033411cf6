<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:patina:model:1" class="org.patina.model.PatinaPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="patina" class="org.patina.sirius.ResourceFactory"/>
  </extension>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.patina.sirius" name="Patina" class="org.patina.sirius.Registration"/>
  </extension>
</plugin>
