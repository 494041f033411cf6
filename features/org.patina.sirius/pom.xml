<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patina</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- The bundle of the same name has the usual group. -->
  <groupId>org.patina.features</groupId>
  <artifactId>org.patina.sirius</artifactId>
  <packaging>eclipse-feature</packaging>
</project>
