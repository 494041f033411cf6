<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler class="org.patina.workbench.text.Colours" contentType="org.patina.workbench.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler class="org.patina.workbench.text.Squiggles" contentType="org.patina.workbench.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler class="org.patina.workbench.text.Occurrences" contentType="org.patina.workbench.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler class="org.patina.workbench.text.Folds" contentType="org.patina.workbench.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher class="org.patina.workbench.text.Brackets" contentType="org.patina.workbench.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy class="org.patina.workbench.text.Indenting" contentType="org.patina.workbench.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor class="org.patina.workbench.text.Completing" contentType="org.patina.workbench.model"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor class="org.patina.workbench.text.QuickAssist" contentType="org.patina.workbench.model"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.patina.workbench.text.links" name="Patina Names" class="org.patina.workbench.text.Links"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" activate="true"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.patina.workbench.editor.ModelEditor" class="org.patina.workbench.text.Outlines">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.patina.workbench.text.problems" name="Problems" icon="icons/problems.svg" class="org.patina.workbench.text.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.patina.workbench.text.rename" name="Rename" categoryId="org.patina.workbench.commands" description="Change the name at the caret, wherever it is used"/>
    <command id="org.patina.workbench.text.comment" name="Toggle Comment" categoryId="org.patina.workbench.commands" description="Turn the selected lines into comments, or back"/>
    <command id="org.patina.workbench.text.format" name="Format" categoryId="org.patina.workbench.commands" description="Give the text the standard layout"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.patina.workbench.text.active">
      <with variable="activePartId"><equals value="org.patina.workbench.editor"/></with>
    </definition>
    <definition id="org.patina.workbench.text.focused">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.eclipse.ui.genericeditor.genericEditorContext"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <!-- The editor's own answer to F3 speaks of hyperlinks. A handler that asks for the selection outranks it. -->
    <handler commandId="org.eclipse.ui.edit.text.open.hyperlink" class="org.patina.workbench.text.GoToDefinition">
      <activeWhen>
        <and>
          <reference definitionId="org.patina.workbench.text.active"/>
          <with variable="selection"><instanceof value="java.lang.Object"/></with>
        </and>
      </activeWhen>
    </handler>
    <handler commandId="org.patina.workbench.text.rename" class="org.patina.workbench.text.RenameName">
      <activeWhen><reference definitionId="org.patina.workbench.text.focused"/></activeWhen>
    </handler>
    <handler commandId="org.patina.workbench.text.comment" class="org.patina.workbench.text.ToggleComment">
      <activeWhen><reference definitionId="org.patina.workbench.text.focused"/></activeWhen>
    </handler>
    <handler commandId="org.patina.workbench.text.format" class="org.patina.workbench.text.Format">
      <activeWhen><reference definitionId="org.patina.workbench.text.active"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M3+M2+R" commandId="org.patina.workbench.text.rename"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="org.patina.workbench.text.comment"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="org.patina.workbench.text.format"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+7" commandId="org.patina.workbench.text.comment"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=additions">
      <separator name="org.patina.workbench.text.commands" visible="true"/>
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete" mnemonic="l"/>
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix" mnemonic="Q"/>
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition" mnemonic="G"/>
      <command commandId="org.patina.workbench.text.rename" label="Rename..." mnemonic="n"/>
      <command commandId="org.patina.workbench.text.comment" label="Toggle Comment" mnemonic="m"/>
      <command commandId="org.patina.workbench.text.format" label="Format" mnemonic="o"/>
    </menuContribution>
    <menuContribution locationURI="popup:#PatinaTextContext?after=patina">
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete" mnemonic="l"/>
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix" mnemonic="Q"/>
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition" mnemonic="G"/>
      <command commandId="org.patina.workbench.text.rename" label="Rename..." mnemonic="n"/>
      <command commandId="org.patina.workbench.text.comment" label="Toggle Comment" mnemonic="m"/>
      <command commandId="org.patina.workbench.text.format" label="Format" mnemonic="o"/>
    </menuContribution>
  </extension>
</plugin>
