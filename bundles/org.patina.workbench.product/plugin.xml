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
  <extension point="org.eclipse.ui.editors">
    <editor id="org.patina.workbench.product.welcome" name="Welcome" icon="icons/patina-16.png" class="org.patina.workbench.product.Welcome"/>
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
    <handler commandId="org.eclipse.ui.newWizard" class="org.patina.workbench.product.Commands">
      <activeWhen><reference definitionId="org.patina.workbench.product.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.help.aboutAction" class="org.patina.workbench.product.Commands">
      <activeWhen><reference definitionId="org.patina.workbench.product.inWindow"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.text.zoomIn" class="org.eclipse.ui.workbench.texteditor/org.eclipse.ui.texteditor.TextZoomInHandler">
      <activeWhen><reference definitionId="org.patina.workbench.product.inWindow"/></activeWhen>
      <enabledWhen><with variable="activeEditorId"><equals value="org.patina.workbench.editor"/></with></enabledWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.text.zoomOut" class="org.eclipse.ui.workbench.texteditor/org.eclipse.ui.texteditor.TextZoomOutHandler">
      <activeWhen><reference definitionId="org.patina.workbench.product.inWindow"/></activeWhen>
      <enabledWhen><with variable="activeEditorId"><equals value="org.patina.workbench.editor"/></with></enabledWhen>
    </handler>
  </extension>
  <!-- A handler with a condition outranks the platform's, which have none. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.patina.workbench.product.inWindow">
      <with variable="activeWorkbenchWindow"><instanceof value="org.eclipse.ui.IWorkbenchWindow"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.patina.workbench.product.tools">
        <command commandId="org.eclipse.ui.newWizard" icon="icons/new.svg" tooltip="New Model"/>
        <command commandId="org.patina.workbench.product.openFile" icon="icons/folder.svg" tooltip="Open File"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg" tooltip="Save"/>
        <separator name="history" visible="true"/>
        <command id="org.patina.workbench.product.undo" commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg" tooltip="Undo"/>
        <command id="org.patina.workbench.product.redo" commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg" tooltip="Redo"/>
      </toolbar>
    </menuContribution>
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
