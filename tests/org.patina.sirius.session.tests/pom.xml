<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patina</groupId>
    <artifactId>sirius-gate</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>gate</relativePath>
  </parent>
  <artifactId>org.patina.sirius.session.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><skip>true</skip></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- The workbench is the folder's own. Our libraries are added, since it need not have Xtext. -->
          <target combine.self="override">
            <uri>${patina.platform}/patina.target</uri>
            <uri>${project.baseUri}sirius.target</uri>
          </target>
          <!-- An Eclipse has the native parts of one system, and may need a newer Java than we do. -->
          <environments combine.self="override"/>
          <executionEnvironment>JavaSE-${java.specification.version}</executionEnvironment>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.patina.sirius</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.equinox.event</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.gmf.runtime.notation.providers</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.sirius.common.ui.ext</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.sirius.diagram.ui.ext</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.sirius.table.ui.ext</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.sirius.ui.ext</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <skip>false</skip>
          <!-- Naming a folder asks for these tests, so -DskipTests leaves out only the others. -->
          <skipTests>false</skipTests>
          <dependencies>
            <dependency><type>eclipse-plugin</type><artifactId>org.eclipse.swt.${tycho.env.osgi.ws}.${tycho.env.osgi.os}.${tycho.env.osgi.arch}</artifactId></dependency>
          </dependencies>
          <useUIHarness>true</useUIHarness>
          <useUIThread>false</useUIThread>
          <application>org.eclipse.ui.ide.workbench</application>
          <appArgLine>-perspective org.eclipse.sirius.ui.tools.perspective.modeling</appArgLine>
          <forkedProcessTimeoutInSeconds>1200</forkedProcessTimeoutInSeconds>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1</argLine>
          <trimStackTrace>false</trimStackTrace>
          <environmentVariables>
            <NO_AT_BRIDGE>1</NO_AT_BRIDGE>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
          <systemProperties>
            <user.home>${project.build.directory}/home</user.home>
            <patina.root>${patina.root}</patina.root>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
