<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.patina.workbench.product.Application"/></application>
  </extension>
  <extension id="patina" point="org.eclipse.core.runtime.products">
    <product name="Patina" application="org.patina.workbench.product.application">
      <property name="appName" value="Patina"/>
      <property name="windowImages" value="icons/patina-16.png,icons/patina-32.png,icons/patina-48.png,icons/patina-128.png,icons/patina-256.png"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.patina.workbench.product.perspective" name="Modelling" icon="icons/patina-16.png" class="org.patina.workbench.product.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.patina.workbench.product.models" name="Models" icon="icons/folder.svg" class="org.patina.workbench.product.ModelsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.patina.workbench.product.openFile" name="Open File" categoryId="org.patina.workbench.commands" defaultHandler="org.patina.workbench.product.Commands"/>
    <command id="org.patina.workbench.product.openFolder" name="Open Folder" categoryId="org.patina.workbench.commands" defaultHandler="org.patina.workbench.product.Commands"/>
    <command id="org.patina.workbench.product.resetLayout" name="Reset Layout" categoryId="org.patina.workbench.commands" defaultHandler="org.patina.workbench.product.Commands"/>
    <command id="org.patina.workbench.product.welcome" name="Welcome" categoryId="org.patina.workbench.commands" defaultHandler="org.patina.workbench.product.Commands"/>
    <command id="org.patina.workbench.product.keys" name="Keys and Mouse" categoryId="org.patina.workbench.commands" defaultHandler="org.patina.workbench.product.Commands"/>
  </extension>
  <!-- The platform's own commands keep their keys, and their places in the macOS menu. -->
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.newWizard" class="org.patina.workbench.product.Commands"/>
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.patina.workbench.product.Commands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.patina.workbench.product.openFile" sequence="M1+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.patina.workbench.product.openFolder" sequence="M1+M2+O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.patina.workbench.product.keys" sequence="F1" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <!-- The text editor needs the IDE's bundles. An activity that is never enabled removes what they would show. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.patina.workbench.product.ide" name="Parts of an IDE">
      <enabledWhen><not><and/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.patina.workbench.product.ide" pattern="org\.eclipse\.ui\.(ide|editors|navigator|genericeditor|workbench\.texteditor)/(?!org\.eclipse\.ui\.(edit\.(text\.(?!actionSet|toggleBlockSelectionMode|toMultiSelection)|find)|texteditor\.SelectRulerAction|texteditor\.ruler\.actions)).*"/>
  </extension>
</plugin>
