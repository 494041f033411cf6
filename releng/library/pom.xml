<?xml version="1.0" encoding="UTF-8"?>
<!-- Users' builds read this file, so it has no parent. It packs the bundles that the build has compiled before it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.patina</groupId>
  <artifactId>patina</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <name>Patina for Java</name>
  <description>Loads, solves and annotates Patina's maintenance models, and holds the interface for strategy plug-ins.</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- At the versions of releng/platform/patina.target. Only JSpecify shows in the API. -->
  <dependencies>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId><version>1.0.0</version></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.15.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId><version>33.5.0-jre</version><scope>runtime</scope></dependency>
    <dependency><groupId>com.google.inject</groupId><artifactId>guice</artifactId><version>7.0.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.antlr</groupId><artifactId>antlr-runtime</artifactId><version>3.2</version><scope>runtime</scope>
      <exclusions><exclusion><groupId>org.antlr</groupId><artifactId>stringtemplate</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-numbers-gamma</artifactId><version>1.2</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.45.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.42.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.40.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.common</artifactId><version>3.20.300</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.24.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext</artifactId><version>2.42.0</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.eclipse.xtext</groupId><artifactId>org.eclipse.xtext.util</artifactId><version>2.42.0</version><scope>runtime</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="bundles" location="../../bundles"/>
                <property name="classes" location="${project.build.outputDirectory}"/>
                <property name="sources" location="${project.build.directory}/sources"/>
                <property name="javadoc" location="${project.build.directory}/apidocs"/>
                <property name="jar" location="${project.build.directory}/${project.build.finalName}"/>
                <property name="strategies" value="META-INF/services/org.patina.engine.strategy.Strategy"/>
                <!-- The API's bundle, all that it requires, and the solvers. -->
                <selector id="ours">
                  <filename regex="^org\.patina\.(api|engine|fit|fleet|lang|model|records|report|simulation|solver\.\w+|study|table)[/\\]"/>
                </selector>
                <fail message="Build from the root folder, so that the bundles are compiled first.">
                  <condition><not><available file="${bundles}/org.patina.api/target/classes/org"/></not></condition>
                </fail>
                <delete dir="${classes}"/>
                <delete dir="${sources}"/>
                <delete dir="${javadoc}"/>
                <copy todir="${classes}">
                  <fileset dir="${bundles}" includes="*/target/classes/org/**"><selector refid="ours"/></fileset>
                  <cutdirsmapper dirs="3"/>
                </copy>
                <concat destfile="${classes}/${strategies}" fixlastline="true">
                  <sort><fileset dir="${bundles}" includes="*/${strategies}"><selector refid="ours"/></fileset></sort>
                </concat>
                <copy todir="${sources}">
                  <fileset dir="${bundles}" includes="*/src/** */src-gen/**"><selector refid="ours"/></fileset>
                  <cutdirsmapper dirs="2"/>
                </copy>
                <javadoc destdir="${javadoc}" access="protected" encoding="UTF-8" docencoding="UTF-8" locale="en" failonerror="true" failonwarning="true"
                    useexternalfile="true" windowtitle="Patina" doctitle="Patina ${project.version}">
                  <fileset dir="${sources}/org/patina"
                      includes="api/*.java engine/Refusal.java engine/package-info.java engine/blueprint/*.java engine/law/*.java engine/policy/*.java engine/strategy/*.java"/>
                  <classpath><pathelement location="${classes}"/><path refid="maven.runtime.classpath"/></classpath>
                  <group title="Using Patina" packages="org.patina.api"/>
                  <group title="Writing a strategy" packages="org.patina.engine*"/>
                  <arg line="-quiet -notimestamp -Xdoclint:all,-missing -J-XX:TieredStopAtLevel=1"/>
                </javadoc>
                <jar destfile="${jar}-sources.jar" basedir="${sources}"/>
                <jar destfile="${jar}-javadoc.jar" basedir="${javadoc}"/>
                <attachartifact file="${jar}-sources.jar" classifier="sources" type="jar"/>
                <attachartifact file="${jar}-javadoc.jar" classifier="javadoc" type="jar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <archive>
            <manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest>
            <manifestEntries><Automatic-Module-Name>org.patina</Automatic-Module-Name></manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
