<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patina</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>sirius-gate</artifactId>
  <packaging>pom</packaging>

  <!-- Sirius is not on Maven Central, so the tests above this folder are built only with -Dpatina.sirius=FOLDER.
       That is checked here, since Tycho resolves a module's bundles before any of its own steps runs. -->
  <properties>
    <patina.howToRun>xvfb-run -a -s '-screen 0 1440x900x24' ./mvnw verify -DskipTests -Dpatina.sirius=/path/to/eclipse/plugins</patina.howToRun>
  </properties>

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
            <inherited>false</inherited>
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
      <modules>
        <module>..</module>
      </modules>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.2.0</version>
            <inherited>false</inherited>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <property name="folder" value="${patina.sirius}"/>
                    <fail message="patina.sirius is '${folder}', which is not a full path. Give one, such as /opt/eclipse/plugins.">
                      <condition><not><matches string="${folder}" pattern="^([A-Za-z]:)?[/\\]"/></not></condition>
                    </fail>
                    <macrodef name="need">
                      <attribute name="bundle"/>
                      <sequential>
                        <fail message="${folder} has no bundle @{bundle}. Set patina.sirius to the plugins folder of an Eclipse that has Sirius 7.4 with its tables and AQL, or to the bundle pool that it uses, such as $HOME/.p2/pool/plugins.">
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
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
