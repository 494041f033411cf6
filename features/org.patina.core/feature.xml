<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.patina.core" version="0.1.0.qualifier" label="Patina core" provider-name="Patina">
  <description>The language, the engine, the built-in strategies and the command line.</description>
  <plugin id="org.patina.engine" version="0.0.0"/>
  <plugin id="org.patina.solver.renewal" version="0.0.0"/>
  <plugin id="org.patina.solver.inspection" version="0.0.0"/>
  <plugin id="org.patina.solver.threshold" version="0.0.0"/>
  <plugin id="org.patina.solver.belief" version="0.0.0"/>
  <plugin id="org.patina.solver.grouped" version="0.0.0"/>
  <plugin id="org.patina.simulation" version="0.0.0"/>
  <plugin id="org.patina.model" version="0.0.0"/>
  <plugin id="org.patina.lang" version="0.0.0"/>
  <plugin id="org.patina.study" version="0.0.0"/>
  <plugin id="org.patina.report" version="0.0.0"/>
  <plugin id="org.patina.editing" version="0.0.0"/>
  <plugin id="org.patina.diagram" version="0.0.0"/>
  <plugin id="org.patina.dossier" version="0.0.0"/>
  <plugin id="org.patina.table" version="0.0.0"/>
  <plugin id="org.patina.fit" version="0.0.0"/>
  <plugin id="org.patina.records" version="0.0.0"/>
  <plugin id="org.patina.fleet" version="0.0.0"/>
  <plugin id="org.patina.exchange" version="0.0.0"/>
  <plugin id="org.patina.cli" version="0.0.0"/>
</feature>
