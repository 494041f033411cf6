<?xml version="1.0" encoding="UTF-8"?>
<!-- Whatever a feature lists is pinned to one version, so libraries are left to the ranges in the bundles' manifests. -->
<feature id="org.patina.sirius" version="0.1.0.qualifier" label="Patina viewpoint for Sirius" provider-name="Patina">
  <description>Diagrams and tables of .patina models in a modelling project. It needs Sirius 7.4 or a later 7.x with AQL, which this site does not hold.</description>
  <includes id="org.patina.core" version="0.0.0"/>
  <plugin id="org.patina.installed" version="0.0.0"/>
  <plugin id="org.patina.sirius" version="0.0.0"/>
</feature>
