<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.patina.core"><category name="patina"/></feature>
  <feature id="org.patina.editors"><category name="patina"/></feature>
  <feature id="org.patina.sirius"><category name="sirius"/></feature>
  <category-def name="patina" label="Patina"/>
  <category-def name="sirius" label="Patina for Sirius"/>
</site>
