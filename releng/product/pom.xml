<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.patina</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>product</artifactId>
  <packaging>eclipse-repository</packaging>

  <!-- The update site goes to target/repository, and the workbench for each system to target/products. -->
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <xzCompress>false</xzCompress>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <id>materialize</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
        <configuration>
          <products>
            <product>
              <id>patina</id>
              <rootFolders><macosx>Patina.app</macosx></rootFolders>
            </product>
          </products>
        </configuration>
      </plugin>
      <!-- Eclipse's native launcher is not on Maven Central, so scripts take its place. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>start-scripts</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="products" location="${project.build.directory}/products/patina"/>
                <property name="mac" location="${products}/macosx/cocoa/aarch64/Patina.app/Contents"/>
                <copy file="start/patina-ide" todir="${products}/linux/gtk/x86_64"/>
                <copy file="start/patina-ide" todir="${mac}/MacOS"/>
                <copy file="start/Info.plist" todir="${mac}" overwrite="true"/>
                <fixcrlf srcdir="start" includes="patina-ide.cmd" destdir="${products}/win32/win32/x86_64" eol="crlf"/>
                <chmod dir="${products}" includes="**/patina-ide" perm="755"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
