<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patina</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>org.patina.sirius.session.tests</artifactId>
  <!-- Sirius is not on Maven Central. Without -Dpatina.sirius=FOLDER this module only says that it was skipped. -->
  <packaging>${patina.sessionTests}</packaging>

  <properties>
    <patina.sessionTests>pom</patina.sessionTests>
    <patina.howToRun>xvfb-run -a -s '-screen 0 1440x900x24' ./mvnw verify -DskipTests -Dpatina.sirius=/path/to/eclipse/plugins</patina.howToRun>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><skip>true</skip></configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>no-sirius</id>
      <activation>
        <property><name>!patina.sirius</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <echo level="warning">************************************************************************</echo>
                    <echo level="warning">THE SIRIUS SESSION TESTS WERE SKIPPED: no folder of Sirius bundles was named.</echo>
                    <echo level="warning">To run them, name the plugins folder of an Eclipse that has Sirius 7.4:</echo>
                    <echo level="warning">${patina.howToRun}</echo>
                    <echo level="warning">************************************************************************</echo>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <id>sirius</id>
      <activation>
        <property><name>patina.sirius</name></property>
      </activation>
      <properties>
        <patina.sessionTests>eclipse-test-plugin</patina.sessionTests>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <property name="folder" location="${patina.sirius}" basedir="${session.executionRootDirectory}"/>
                    <macrodef name="need">
                      <attribute name="bundle"/>
                      <sequential>
                        <fail message="${folder} has no bundle @{bundle}. Set patina.sirius to the plugins folder of an Eclipse that has Sirius 7.4 with its tables and AQL, or to the bundle pool that it uses, such as ~/.p2/pool/plugins.">
                          <condition>
                            <resourcecount count="0">
                              <fileset dir="${folder}" includes="@{bundle}_*.jar @{bundle}_*/META-INF/MANIFEST.MF" erroronmissingdir="false"/>
                            </resourcecount>
                          </condition>
                        </fail>
                      </sequential>
                    </macrodef>
                    <need bundle="org.eclipse.sirius.diagram.ui"/>
                    <need bundle="org.eclipse.sirius.table.ui"/>
                    <need bundle="org.eclipse.sirius.common.acceleo.aql"/>
                    <need bundle="org.eclipse.ui.ide.application"/>
                    <property environment="env"/>
                    <fail message="The Sirius session tests need a display. Run: ${patina.howToRun}">
                      <condition><and><os name="linux"/><not><isset property="env.DISPLAY"/></not></and></condition>
                    </fail>
                  </target>
                </configuration>
              </execution>
            </executions>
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
    </profile>
  </profiles>
</project>
