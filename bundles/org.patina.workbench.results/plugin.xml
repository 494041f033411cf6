<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.patina.workbench.results.view" name="Results" icon="icons/results.svg" class="org.patina.workbench.results.ResultsView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.patina.workbench.results.solve" name="Solve" categoryId="org.patina.workbench.commands" description="Find the best policy for each study of the model"/>
    <command id="org.patina.workbench.results.write" name="Write Policies to Model" categoryId="org.patina.workbench.commands" description="Store each strategy's policy in its study"/>
    <command id="org.patina.workbench.results.fit" name="Fit to Records..." categoryId="org.patina.workbench.commands" description="Estimate the model's parameters from the tables of its data blocks"/>
    <command id="org.patina.workbench.results.report" name="Generate Report..." categoryId="org.patina.workbench.commands" description="Write a report on every study, as a web page or Markdown"/>
    <command id="org.patina.workbench.results.plan" name="Plan a Fleet..." categoryId="org.patina.workbench.commands" description="Give each asset in a table its next action, and forecast the spend"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.patina.workbench.results.solve" icon="icons/solve.svg"/>
    <image commandId="org.patina.workbench.results.write" icon="icons/write.svg"/>
    <image commandId="org.patina.workbench.results.fit" icon="icons/fit.svg"/>
    <image commandId="org.patina.workbench.results.report" icon="icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.patina.workbench.results.solve" class="org.patina.workbench.results.SolveHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.patina.workbench.editor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.patina.workbench.results.write" class="org.patina.workbench.results.WriteHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.patina.workbench.editor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.patina.workbench.results.fit" class="org.patina.workbench.results.FitHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.patina.workbench.editor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.patina.workbench.results.report" class="org.patina.workbench.results.ReportHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.patina.workbench.editor"/></with>
      </activeWhen>
    </handler>
    <handler commandId="org.patina.workbench.results.plan" class="org.patina.workbench.results.PlanHandler">
      <activeWhen>
        <with variable="activeEditorId"><equals value="org.patina.workbench.editor"/></with>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.patina.workbench.results.solve" sequence="F5" contextId="org.eclipse.ui.contexts.dialogAndWindow" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <!-- A key with no command takes the platform's Refresh off F5, and would take Solve too in the same context. -->
    <key sequence="F5" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:model?after=additions">
      <command commandId="org.patina.workbench.results.solve" mnemonic="S"/>
      <command commandId="org.patina.workbench.results.write" mnemonic="W"/>
      <command commandId="org.patina.workbench.results.fit" mnemonic="F"/>
      <command commandId="org.patina.workbench.results.report" mnemonic="G"/>
      <command commandId="org.patina.workbench.results.plan" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=org.patina.workbench.product.tools">
      <toolbar id="org.patina.workbench.results.toolbar">
        <command commandId="org.patina.workbench.results.solve" mode="FORCE_TEXT" tooltip="Solve the model's studies"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
