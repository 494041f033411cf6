<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.patina.workbench.model" name="Patina Model" base-type="org.eclipse.core.runtime.text" file-extensions="patina" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.patina.workbench.editor" name="Patina Editor" icon="icons/model.svg" default="true"
        class="org.patina.workbench.editor.ModelEditor" contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.patina.workbench.model"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.patina.workbench.model" icon="icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.patina.workbench.commands" name="Patina"/>
    <command id="org.patina.workbench.export" name="Export Diagram" categoryId="org.patina.workbench.commands" description="Save the diagram as SVG or PNG"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.patina.workbench.export" class="org.patina.workbench.editor.ExportHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.patina.workbench.editor"/></with>
      </activeWhen>
    </handler>
  </extension>
</plugin>
