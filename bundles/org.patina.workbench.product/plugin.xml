<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.patina.workbench.product.Application"/></application>
  </extension>
  <extension id="patina" point="org.eclipse.core.runtime.products">
    <product name="Patina" application="org.patina.workbench.product.application">
      <property name="appName" value="Patina"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.patina.workbench.product.perspective" name="Modelling" class="org.patina.workbench.product.Perspective"/>
  </extension>
</plugin>
