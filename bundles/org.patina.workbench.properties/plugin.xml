<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.patina.workbench.properties.view" name="Properties" icon="icons/properties.svg"
        class="org.patina.workbench.properties.PropertiesView"/>
  </extension>
</plugin>
