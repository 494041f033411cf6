<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.patina.core"/>
  <bundle id="org.patina.lsp"/>
</site>
