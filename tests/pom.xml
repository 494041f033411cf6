<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patina</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <!-- In a short run the optimising compiler costs more than it saves. -->
    <patina.compiler>-XX:TieredStopAtLevel=1</patina.compiler>
    <failIfNoTests>true</failIfNoTests>
  </properties>

  <modules>
    <module>org.patina.lang.tests</module>
    <module>org.patina.lang.ide.tests</module>
    <module>org.patina.editing.tests</module>
    <module>org.patina.study.tests</module>
    <module>org.patina.diagram.tests</module>
    <module>org.patina.dossier.tests</module>
    <module>org.patina.sirius.tests</module>
    <module>org.patina.table.tests</module>
    <module>org.patina.fit.tests</module>
    <module>org.patina.records.tests</module>
    <module>org.patina.fleet.tests</module>
    <module>org.patina.exchange.tests</module>
    <module>org.patina.cli.tests</module>
    <module>org.patina.packages.tests</module>
    <module>org.patina.api.tests</module>
    <module>org.patina.lsp.tests</module>
    <module>org.patina.site.tests</module>
    <module>org.patina.workbench.tests</module>
    <module>org.patina.sirius.session.tests/gate</module>
  </modules>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.13.4</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter-engine</artifactId><scope>test</scope></dependency>
  </dependencies>

  <profiles>
    <!-- Headless tests run on a flat class path, as the command line does. -->
    <profile>
      <id>headless</id>
      <activation>
        <file><exists>META-INF/MANIFEST.MF</exists></file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-surefire-plugin</artifactId>
            <version>${tycho.version}</version>
            <configuration><skip>true</skip></configuration>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <version>3.5.4</version>
            <executions>
              <execution>
                <id>headless</id>
                <phase>test</phase>
                <goals><goal>test</goal></goals>
              </execution>
            </executions>
            <configuration>
              <testClassesDirectory>${project.build.outputDirectory}</testClassesDirectory>
              <forkCount>2</forkCount>
              <argLine>-XX:+UseSerialGC ${patina.compiler}</argLine>
              <systemPropertyVariables>
                <patina.root>${patina.root}</patina.root>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
