<?xml version="1.0" encoding="UTF-8"?>
<!-- Some libraries name repositories of their own. These are global settings, so the user's own still apply. -->
<settings>
  <mirrors>
    <mirror>
      <id>central-only</id>
      <mirrorOf>*,!central</mirrorOf>
      <url>file:///nonexistent</url>
      <blocked>true</blocked>
    </mirror>
  </mirrors>
</settings>
