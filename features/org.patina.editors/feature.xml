<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.patina.editors" version="0.1.0.qualifier" label="Patina editors" provider-name="Patina">
  <description>The diagram and text editors, with the Properties and Results views.</description>
  <includes id="org.patina.core" version="0.0.0"/>
  <plugin id="org.patina.installed" version="0.0.0"/>
  <plugin id="org.patina.lang.ide" version="0.0.0"/>
  <plugin id="org.patina.workbench" version="0.0.0"/>
  <plugin id="org.patina.workbench.text" version="0.0.0"/>
  <plugin id="org.patina.workbench.properties" version="0.0.0"/>
  <plugin id="org.patina.workbench.results" version="0.0.0"/>
</feature>
